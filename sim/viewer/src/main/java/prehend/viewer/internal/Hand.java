package prehend.viewer.internal;

import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.sim.internal.view.Guide;

/** The person's hold on a scene. The window's thread moves it, and the simulation's reads it. */
final class Hand implements Guide {
  /** In the queue of keys, this says that no more will come. */
  private static final String CLOSED = "closed";

  /**
   * A spring from a point of a prop to the mouse.
   *
   * @param serial tells one grab from the next
   */
  record Tug(int serial, int prop, Vec3 inProp, Vec3 target) {}

  private final BlockingQueue<String> keys = new LinkedBlockingQueue<>();
  private @Nullable Tug tug;
  private int grabs;
  private Vec3 shift = Vec3.ZERO;
  private double turn;

  synchronized Optional<Tug> tug() {
    return Optional.ofNullable(tug);
  }

  synchronized void grab(int prop, Pose worldFromProp, Vec3 point) {
    tug = new Tug(++grabs, prop, worldFromProp.inverse().transform(point), point);
  }

  synchronized void move(Vec3 by) {
    if (tug != null) {
      tug = new Tug(tug.serial, tug.prop, tug.inProp, tug.target.plus(by));
      shift = shift.plus(by);
    }
  }

  synchronized void turn(double angle) {
    turn += angle;
  }

  synchronized void letGo() {
    tug = null;
  }

  void type(String key) {
    keys.add(key);
  }

  void leave() {
    letGo();
    keys.add(CLOSED);
  }

  @Override
  public synchronized Nudge takeNudge() {
    Nudge nudge = new Nudge(shift, turn, tug != null);
    shift = Vec3.ZERO;
    turn = 0;
    return nudge;
  }

  @Override
  public @Nullable String nextKey() {
    try {
      String key = keys.take();
      if (!key.equals(CLOSED)) {
        return key;
      }
      keys.add(CLOSED);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return null;
  }
}
