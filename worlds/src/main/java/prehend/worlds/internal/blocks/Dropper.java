package prehend.worlds.internal.blocks;

import java.util.Optional;
import java.util.random.RandomGenerator;
import prehend.core.geometry.Vec3;
import prehend.sim.Body;
import prehend.worlds.Verdict;
import prehend.worlds.internal.Bodies;

/** Knocks one block down out of the hand, some way into the first or the second carry. */
final class Dropper implements Runnable {
  /** The push grows this fast [N/s] until the block slips at the speed below [m/s]. */
  private static final double RISE = 200;

  private static final double SLIPPING_SPEED = 0.25;

  // How long after it has left its support a block is knocked out [s]; the lift takes one second.
  private static final double EARLIEST = 1.6;
  private static final double LATEST = 3.2;

  private final TrueScene truth;
  private final double delay;
  private int carriesToWait;
  private double liftedAt = Double.NaN;
  private double lastTime;
  private double push;
  private double droppedAt = Double.NaN;

  Dropper(TrueScene truth, RandomGenerator random) {
    this.truth = truth;
    carriesToWait = random.nextInt(1, 3);
    delay = random.nextDouble(EARLIEST, LATEST);
  }

  /** Adds the metric {@code dropSeconds}: when the block left the fingers, if it has. */
  Verdict addTo(Verdict verdict) {
    return Double.isNaN(droppedAt) ? verdict : verdict.with("dropSeconds", droppedAt);
  }

  @Override
  public void run() {
    double time = truth.simulation().time();
    double step = time - lastTime;
    lastTime = time;
    if (!Double.isNaN(droppedAt)) {
      return;
    }
    Optional<Body> held =
        truth.blocks().stream().map(truth::body).filter(Bodies::touchesOnlyRobot).findFirst();
    if (held.isEmpty()) {
      droppedAt = push > 0 ? time : Double.NaN;
      liftedAt = Double.NaN;
    } else if (Double.isNaN(liftedAt)) {
      liftedAt = time;
      carriesToWait--;
    } else if (carriesToWait <= 0 && time > liftedAt + delay) {
      Body body = held.get();
      push = -body.velocity().z() < SLIPPING_SPEED ? push + RISE * step : push / 2;
      body.addForce(new Vec3(0, 0, -push), body.centreOfMass());
    }
  }
}
