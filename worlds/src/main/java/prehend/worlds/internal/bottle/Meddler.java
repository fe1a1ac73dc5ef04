package prehend.worlds.internal.bottle;

import java.util.random.RandomGenerator;
import prehend.core.geometry.Vec3;
import prehend.sim.Body;
import prehend.worlds.internal.Window;

/** The person who disturbs a trial, once, at a seeded time and with a seeded strength. */
final class Meddler {
  /** Their arm, which ties the robot's wrist to where they want it [N/m, N s/m, N]. */
  private static final double STIFFNESS = 2500;

  private static final double DAMPING = 40;
  private static final double STRENGTH = 120;

  /** After their motion they ease off, for this share of its duration. */
  private static final double EASING = 0.3;

  /** They pull only while the cap is this far from both ends of its thread [rad]. */
  private static final double MARGIN = 0.6;

  private final Perturbation kind;
  private final BottleStage stage;
  private final Body wrist;
  private final double duration;

  /** When they act: at a time [s] for a slow move, and otherwise at an opening [rad]. */
  private final double trigger;

  /** The wrist's way [m]; for a rescrew, its length is the angle [rad]. */
  private final Vec3 way;

  /** They turn the cap back once it has been free for this long [s]. */
  private final double freeTime;

  private Vec3 origin = Vec3.ZERO;
  private double start = Double.NaN;
  private double lastHeld;

  Meddler(Perturbation kind, BottleStage stage, RandomGenerator random) {
    this.kind = kind;
    this.stage = stage;
    wrist = stage.simulation.link("left_arm_7");
    double heading = random.nextDouble(2 * Math.PI);
    Vec3 aside = new Vec3(Math.cos(heading), Math.sin(heading), 0);
    switch (kind) {
      case PULL_ARM -> {
        trigger = random.nextDouble(MARGIN, stage.thread.length() - MARGIN);
        duration = random.nextDouble(0.2, 0.35);
        Vec3 down = aside.times(random.nextDouble(0.3)).withZ(-1).normalized();
        way = down.times(random.nextDouble(0.07, 0.11));
      }
      case RESCREW -> {
        trigger = random.nextDouble(MARGIN, 2 * HandPoses.STROKE - MARGIN);
        duration = random.nextDouble(0.3, 0.6);
        way = aside.times(random.nextDouble(0.5, 1.3));
      }
      default -> {
        trigger = random.nextDouble(1, 5);
        duration = random.nextDouble(3, 4.5);
        way = aside.withZ(random.nextDouble(-0.3, 0.3)).times(random.nextDouble(0.06, 0.1));
      }
    }
    freeTime = random.nextDouble(0.1, 0.6);
    stage.simulation.onStep(this::step);
  }

  /** When they began [s]; NaN until then. */
  double start() {
    return start;
  }

  private void step() {
    double now = stage.simulation.time();
    lastHeld = stage.fingersOnCap() > 0 ? now : lastHeld;
    if (Double.isNaN(start) && isDue(now)) {
      start = now;
      origin = wrist.centreOfMass();
    }
    double elapsed = now - start;
    if (kind == Perturbation.RESCREW && elapsed < duration) {
      stage.thread.turnBack(way.norm() / duration);
    } else if (kind != Perturbation.RESCREW && elapsed < (1 + EASING) * duration) {
      Vec3 wanted = origin.plus(way.times(Window.WHOLE.share(elapsed / duration)));
      Vec3 force =
          wanted
              .minus(wrist.centreOfMass())
              .times(STIFFNESS)
              .minus(wrist.velocity().times(DAMPING));
      double hold = 1 - new Window(1, 1 + EASING).share(elapsed / duration);
      wrist.addForce(
          force.normalized().times(hold * Math.min(STRENGTH, force.norm())), wrist.centreOfMass());
    }
  }

  private boolean isDue(double now) {
    boolean turned = stage.thread.isEngaged() && stage.thread.opening() > trigger;
    return switch (kind) {
      case NONE -> false;
      case PULL_ARM -> turned;
      case RESCREW -> turned && now - lastHeld > freeTime;
      case MOVE_BOTTLE -> now > trigger;
    };
  }
}
