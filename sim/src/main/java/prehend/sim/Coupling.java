package prehend.sim;

import org.ode4j.ode.DJoint;
import org.ode4j.ode.DPistonJoint;
import org.ode4j.ode.OdeHelper;
import prehend.core.geometry.Vec3;
import prehend.core.internal.Require;
import prehend.core.io.InputException;

/**
 * A passive joint between an object and another body: a hinge, a slider or a screw thread. It takes
 * the two as they lie, and they do not collide until it lets go.
 */
public final class Coupling {
  /** The give [rad/s per N m] and the greatest effort [N m] of a freedom that is held. */
  private static final double HARD = 1e-7;

  private static final double STRENGTH = 1e4;

  /** A joint this near a stop is at it [rad or m]. */
  private static final double AT_STOP = 1e-6;

  /** The share of its error that a held freedom takes back in one step. */
  private static final double CORRECTION = 0.5;

  private enum Kind {
    HINGE,
    SLIDER,
    SCREW
  }

  final Rigid parent;
  final Rigid child;
  final DPistonJoint joint;
  private final Physics physics;
  private final Kind kind;
  private final Axis slide;
  private final Axis turn;
  private final DJoint.DJointFeedback feedback = new DJoint.DJointFeedback();
  private double travelPerRadian;
  private double friction;
  private double forcedSpeed = Double.NaN;
  private double lower = Double.NEGATIVE_INFINITY;
  private double upper = Double.POSITIVE_INFINITY;

  private Coupling(Kind kind, Body base, Body object, Vec3 point, Vec3 direction) {
    if (object.kind() != Body.Kind.OBJECT
        || base.rigid == object.rigid
        || base.physics != object.physics) {
      throw new InputException(
          "\"" + object + "\" cannot be coupled to \"" + base + "\"",
          "Couple a free object to another body of its simulation");
    }
    Require.finitePositive("the length of a coupling's axis", direction.norm());
    Require.notNegative("the distance of a coupling's point", point.norm());
    this.kind = kind;
    physics = object.physics;
    parent = base.rigid;
    child = object.rigid;
    Vec3 axis = direction.normalized();
    joint = OdeHelper.createPistonJoint(physics.world);
    joint.attach(child.ode, parent.ode);
    joint.setFeedback(feedback);
    joint.setAnchor(point.x(), point.y(), point.z());
    joint.setAxis(axis.x(), axis.y(), axis.z());
    slide = new Axis(joint, Axis.Motion.SLIDE, parent, child, axis, joint::getPosition);
    turn = new Axis(joint, Axis.Motion.TURN_OF_PISTON, parent, child, axis, joint::getAngle);
    physics.couplings.add(this);
    physics.collisions.countJoint(parent, child, 1);
    wake();
  }

  /** Lets an object only turn about an axis through a point, both in the world. */
  public static Coupling hinge(Body base, Body object, Vec3 point, Vec3 axis) {
    return new Coupling(Kind.HINGE, base, object, point, axis);
  }

  /** Lets an object only slide along an axis in the world. */
  public static Coupling slider(Body base, Body object, Vec3 axis) {
    return new Coupling(Kind.SLIDER, base, object, object.centreOfMass(), axis);
  }

  /** Moves an object along the axis by the pitch [m] for each right-handed turn about it. */
  public static Coupling screw(Body base, Body object, Vec3 point, Vec3 axis, double pitch) {
    Require.finitePositive("the size of a thread's pitch", Math.abs(pitch));
    Coupling screw = new Coupling(Kind.SCREW, base, object, point, axis);
    screw.travelPerRadian = pitch / (2 * Math.PI);
    return screw;
  }

  /** Sets the dry friction [N m, or N for a slider]; at first there is none. */
  public Coupling setFriction(double effort) {
    Require.notNegative("a coupling's friction", effort);
    if (effort < friction) {
      wake();
    }
    friction = effort;
    return this;
  }

  /** Sets stops on the {@link #position}; either may be infinite. */
  public Coupling setLimits(double lowest, double highest) {
    Require.positive("the distance between a coupling's stops", highest - lowest);
    lower = lowest;
    upper = highest;
    wake();
    return this;
  }

  /** Moves it at a speed [rad/s, or m/s for a slider] whatever resists, for the next step only. */
  public void moveAt(double speed) {
    Require.notNegative("the size of a coupling's speed", Math.abs(speed));
    forcedSpeed = speed;
    wake();
  }

  /** The turn since it engaged, whole turns included [rad], or a slider's travel [m]. */
  public double position() {
    return free().position;
  }

  /** The rate of the {@link #position}. */
  public double velocity() {
    return free().velocity;
  }

  /** True until {@link #release}. */
  public boolean isEngaged() {
    return physics.couplings.contains(this);
  }

  /** Lets go for good. To engage again, make a new coupling. */
  public void release() {
    if (physics.couplings.remove(this)) {
      joint.destroy();
      physics.collisions.countJoint(parent, child, -1);
      wake();
    }
  }

  void drive() {
    if (!child.isAwake()) {
      return;
    }
    double step = physics.step;
    Axis free = free();
    Axis held = kind == Kind.SLIDER ? turn : slide;
    double error = travelPerRadian * free.position - held.position;
    // A thread turns the last step's axial load into torque, as virtual work demands.
    // The slide's own effort will not do: it is too stiff to be read from a moving base.
    double load = -travelPerRadian * Rigid.vector(feedback.f1).dot(slide.direction());
    held.drive(
        travelPerRadian * free.velocity + CORRECTION * error / step, HARD, -STRENGTH, STRENGTH);
    // At a stop the motor takes the place of friction, until the joint is drawn away from it.
    double ahead = free.position + step * free.velocity;
    if (!Double.isNaN(forcedSpeed)) {
      free.drive(forcedSpeed, HARD, -STRENGTH, STRENGTH);
      forcedSpeed = Double.NaN;
    } else if (ahead >= upper - AT_STOP) {
      free.drive((upper - free.position) / step, HARD, -STRENGTH, load + friction);
    } else if (ahead <= lower + AT_STOP) {
      free.drive((lower - free.position) / step, HARD, load - friction, STRENGTH);
    } else {
      free.drive(0, HARD, load - friction, load + friction);
    }
  }

  void update() {
    if (child.isAwake()) {
      slide.update();
      turn.update();
    }
  }

  private Axis free() {
    return kind == Kind.SLIDER ? slide : turn;
  }

  private void wake() {
    parent.wake();
    child.wake();
  }
}
