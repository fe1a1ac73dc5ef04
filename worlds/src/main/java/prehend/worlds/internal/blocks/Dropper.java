package prehend.worlds.internal.blocks;

import java.util.Optional;
import java.util.random.RandomGenerator;
import prehend.core.geometry.Vec3;
import prehend.sim.Body;
import prehend.worlds.Verdict;
import prehend.worlds.internal.Bodies;

/** Knocks one block down out of the hand, some way into the first or the second carry. */
final class Dropper implements Perturber {
  /** The push grows this fast [N/s] until the block slips at the speed below [m/s]. */
  private static final double RISE = 200;

  private static final double SLIPPING_SPEED = 0.25;

  /** After a slip the push resumes at this share, or a strong grip would outlast the carry. */
  private static final double RESUMED = 0.9;

  // How long after it has left its support a block is knocked out [s]; the lift takes one second.
  private static final double EARLIEST = 1.6;
  private static final double LATEST = 3.2;

  private final TrueScene truth;
  private final double delay;
  private int carriesToWait;
  private double liftedAt = Double.NaN;
  private double lastTime;
  private Optional<Body> pushed = Optional.empty();
  private double push;
  private double slippingPush;
  private double droppedAt = Double.NaN;

  Dropper(TrueScene truth, RandomGenerator random) {
    this.truth = truth;
    carriesToWait = random.nextInt(1, 3);
    delay = random.nextDouble(EARLIEST, LATEST);
  }

  /** Adds the metric {@code dropSeconds}: when the block left the fingers, if it has. */
  @Override
  public Verdict addTo(Verdict verdict) {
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
      // A block that was set down before it came free is no drop: the next carry is tried.
      droppedAt = pushed.filter(body -> !Bodies.touchesRobot(body)).isPresent() ? time : Double.NaN;
      pushed = Optional.empty();
      push = 0;
      slippingPush = 0;
      liftedAt = Double.NaN;
    } else if (Double.isNaN(liftedAt)) {
      liftedAt = time;
      carriesToWait--;
    } else if (carriesToWait <= 0 && time > liftedAt + delay) {
      pushed = held;
      pushDown(held.get(), step);
    }
  }

  private void pushDown(Body body, double step) {
    if (-body.velocity().z() < SLIPPING_SPEED) {
      push = Math.max(push, RESUMED * slippingPush) + RISE * step;
      slippingPush = 0;
    } else {
      slippingPush = Math.max(slippingPush, push);
      push /= 2;
    }
    body.addForce(new Vec3(0, 0, -push), body.centreOfMass());
  }
}
