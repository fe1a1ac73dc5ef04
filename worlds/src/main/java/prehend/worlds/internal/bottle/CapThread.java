package prehend.worlds.internal.bottle;

import org.jspecify.annotations.Nullable;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.sim.Body;
import prehend.sim.Coupling;
import prehend.sim.Simulation;
import prehend.worlds.internal.bottle.program.Bottle;

/**
 * The thread between the bottle and its cap: a screw joint with friction. It lets go when the cap
 * is turned off its end, and catches a cap that is turned clockwise while it sits on the mouth.
 */
final class CapThread {
  /** [m a turn] */
  private static final double PITCH = 0.003;

  /** Past tight, the cap presses on its seal, and the friction rises by this [N m/rad]. */
  private static final double SEAL = 8;

  /** A cap that comes off is this far above the mouth [m]. */
  private static final double CLEARANCE = 0.0004;

  /** How well a cap must sit to catch: above the mouth and beside the axis [m], and askew [rad]. */
  private static final double CATCH_HEIGHT = 0.0015;

  private static final double CATCH_OFFSET = 0.004;
  private static final double CATCH_TILT = 0.1;

  /** And how fast it must turn [rad/s]. */
  private static final double CATCH_SPIN = 0.2;

  /** A cap that has just caught may be turned back this far before it is off again [rad]. */
  private static final double LEAD_IN = 0.1;

  private final Body bottle;
  private final Body cap;
  private final double length;
  private final double friction;
  private @Nullable Coupling screw;

  /** The screw's position where the cap is tight [rad]. */
  private double tight;

  /** The length is the angle from tight to off [rad]; the friction is a torque [N m]. */
  CapThread(Simulation simulation, double length, double friction, boolean closed) {
    bottle = simulation.object(BottleScene.BOTTLE);
    cap = simulation.object(BottleScene.CAP);
    this.length = length;
    this.friction = friction;
    if (closed) {
      engage(0);
    }
    simulation.onStep(this::update);
  }

  /** How far below the mouth the rim of a tight cap is [m]. */
  static double depth(double length) {
    return length * PITCH / (2 * Math.PI) - CLEARANCE;
  }

  boolean isEngaged() {
    return screw != null;
  }

  /** The angle from tight [rad]; the thread's length if the cap is off. */
  double opening() {
    return screw == null ? length : screw.position() - tight;
  }

  double length() {
    return length;
  }

  /** Turns the cap back at a speed [rad/s] in the next step, as fingers would. */
  void turnBack(double speed) {
    if (screw != null && opening() > LEAD_IN) {
      screw.moveAt(-speed);
      cap.addTorque(axis().times(-friction));
    }
  }

  private void update() {
    if (screw == null) {
      if (catches()) {
        engage(LEAD_IN - length);
      }
    } else if (opening() >= length) {
      screw.release();
      screw = null;
    } else {
      screw.setFriction(friction + SEAL * Math.max(0, -opening()));
    }
  }

  private boolean catches() {
    Pose seat = bottle.pose().inverse().times(cap.pose());
    double height = seat.position().z() - Bottle.CAP.length() / 2;
    return cap.angularVelocity().minus(bottle.angularVelocity()).dot(axis()) < -CATCH_SPIN
        && Math.abs(height) < CATCH_HEIGHT
        && seat.position().withZ(0).norm() < CATCH_OFFSET
        && seat.orientation().rotate(Vec3.UNIT_Z).z() > Math.cos(CATCH_TILT);
  }

  private void engage(double tightAt) {
    tight = tightAt;
    screw = Coupling.screw(bottle, cap, cap.centreOfMass(), axis(), PITCH).setFriction(friction);
  }

  private Vec3 axis() {
    return bottle.pose().orientation().rotate(Vec3.UNIT_Z);
  }
}
