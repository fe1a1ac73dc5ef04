package prehend.sim;

import java.util.function.DoubleSupplier;
import org.ode4j.ode.DJoint;
import org.ode4j.ode.DJoint.PARAM_N;
import prehend.core.geometry.Vec3;

/**
 * One freedom of a joint, with its motor. The motor is never off, because ode4j's solver drops
 * contacts from an island that also holds a joint without one.
 */
final class Axis {
  /** The least that a motor may exert [N or N m]. */
  private static final double LEAST_EFFORT = 1e-6;

  /** Which freedom this is, and which of the joint's motors serves it. */
  enum Motion {
    TURN(PARAM_N.dParamVel1, PARAM_N.dParamCFM1, PARAM_N.dParamFMax1),
    SLIDE(PARAM_N.dParamVel1, PARAM_N.dParamCFM1, PARAM_N.dParamFMax1),
    TURN_OF_PISTON(PARAM_N.dParamVel2, PARAM_N.dParamCFM2, PARAM_N.dParamFMax2);

    private final PARAM_N velocity;
    private final PARAM_N give;
    private final PARAM_N bound;

    Motion(PARAM_N velocity, PARAM_N give, PARAM_N bound) {
      this.velocity = velocity;
      this.give = give;
      this.bound = bound;
    }
  }

  double position;
  double velocity;

  /** What the motor exerted in the last step. */
  double effort;

  final DJoint joint;
  private final Motion motion;
  private final Rigid parent;
  private final Rigid child;
  private final Vec3 inParent;
  private final DoubleSupplier reading;
  private double lastReading;
  private Vec3 direction;
  private double wanted;
  private double give = 1;
  private double middle;
  private double bound;

  /** The direction is in the world; the reading is the joint's position, perhaps wrapped. */
  Axis(
      DJoint joint,
      Motion motion,
      Rigid parent,
      Rigid child,
      Vec3 direction,
      DoubleSupplier reading) {
    this.joint = joint;
    this.motion = motion;
    this.parent = parent;
    this.child = child;
    this.direction = direction;
    this.reading = reading;
    inParent = parent.pose.orientation().inverse().rotate(direction);
    lastReading = reading.getAsDouble();
    drive(0, 1, 0, 0);
  }

  /**
   * Sets the next step's effort to (low + high) / 2 + (wanted − velocity) / give, within the
   * bounds. The velocity is the one at the end of the step, which keeps stiff springs stable.
   */
  void drive(double wantedVelocity, double newGive, double low, double high) {
    wanted = wantedVelocity;
    give = newGive;
    middle = (low + high) / 2;
    bound = Math.max(LEAST_EFFORT, (high - low) / 2);
    joint.setParam(motion.velocity, wanted);
    joint.setParam(motion.give, give);
    joint.setParam(motion.bound, bound);
    if (middle != 0 && motion == Motion.SLIDE) {
      child.addForce(direction.times(middle), child.pose.position());
      parent.addForce(direction.times(-middle), child.pose.position());
    } else if (middle != 0) {
      child.addTorque(direction.times(middle));
      parent.addTorque(direction.times(-middle));
    }
  }

  /** In the world. */
  Vec3 direction() {
    return direction;
  }

  /** Takes over the solver's result. */
  void update() {
    double now = reading.getAsDouble();
    double moved = now - lastReading;
    lastReading = now;
    if (motion == Motion.SLIDE) {
      position += moved;
      velocity = child.velocity.minus(parent.velocityAt(child.pose.position())).dot(direction);
    } else {
      position += moved - 2 * Math.PI * Math.rint(moved / (2 * Math.PI));
      velocity = child.spin.minus(parent.spin).dot(direction);
    }
    effort = middle + Math.max(-bound, Math.min(bound, (wanted - velocity) / give));
    direction = parent.pose.orientation().rotate(inParent);
  }
}
