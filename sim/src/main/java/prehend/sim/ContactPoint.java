package prehend.sim;

import java.util.random.RandomGenerator;
import org.ode4j.ode.DContact;
import org.ode4j.ode.DContactJoint;
import org.ode4j.ode.DJoint;
import org.ode4j.ode.DJointGroup;
import org.ode4j.ode.DWorld;
import org.ode4j.ode.OdeConstants;
import org.ode4j.ode.OdeHelper;
import prehend.core.geometry.Vec3;
import prehend.sim.internal.Collider;

/** One step's contact as the solver sees it: an implicit spring and damper, with friction. */
final class ContactPoint {
  /** The damping, as a share of the stiffness [s]. */
  private static final double RELAXATION = 0.003;

  /** Overlapping bodies are pushed apart no faster than this [m/s]. */
  private static final double TOP_PUSH_OUT = 0.5;

  /** A point that will stay farther away than this gets no friction rows [m]. */
  private static final double CLEAR = 1e-4;

  /** Breaks the exact ties of symmetric contacts, on which the solver's pivoting stalls. */
  private static final double DITHER = 1e-7;

  private static final double SLIDING_SPEED = 1e-4;

  /** Up, and slightly aside so that it also gives a direction on a level surface. */
  private static final Vec3 LIKELY_LOAD = new Vec3(0.01, 0, 1);

  private static final int MODE =
      OdeConstants.dContactSoftCFM
          | OdeConstants.dContactApprox1
          | OdeConstants.dContactFDir1
          | OdeConstants.dContactMotion1
          | OdeConstants.dContactMotion2
          | OdeConstants.dContactMotionN;

  private final Body first;
  private final Body second;
  private final Vec3 point;
  private final Vec3 normal;
  private final double gap;
  private final DJoint.DJointFeedback feedback = new DJoint.DJointFeedback();

  ContactPoint(Body first, Body second, Collider.Point where, Vec3 normal) {
    this.first = first;
    this.second = second;
    this.point = where.position();
    this.gap = where.gap() + where.slack();
    this.normal = normal;
  }

  /** Bodies can roll on each other if they meet at a point or along a line. */
  DJoint join(
      DWorld world,
      DJointGroup group,
      boolean canRoll,
      double step,
      double frictionFactor,
      RandomGenerator dither) {
    DContact contact = new DContact();
    contact.geom.pos.set(point.x(), point.y(), point.z());
    contact.geom.normal.set(normal.x(), normal.y(), normal.z());
    Surface surface = first.traits.surface().against(second.traits.surface());
    double give = 1 / ((step + RELAXATION) * surface.stiffness());
    contact.surface.mode = MODE;
    contact.surface.soft_cfm = give;
    // Across a gap the row only forbids closing more than the gap, so nothing fast tunnels.
    contact.surface.motionN =
        gap > 0 ? -gap / step : Math.min(TOP_PUSH_OUT, -gap / (step + RELAXATION));
    contact.surface.motionN += dither.nextDouble(-DITHER, DITHER);
    Vec3 motion = relativeVelocity();
    if (gap + step * Math.min(0, motion.dot(normal)) < CLEAR) {
      contact.surface.mu = frictionFactor * surface.friction();
      if (canRoll && surface.rollingResistance() > 0) {
        contact.surface.mode |= OdeConstants.dContactRolling;
        contact.surface.rho = surface.rollingResistance();
      }
      alignFriction(contact, tangential(motion), step);
      contact.surface.mu *= 1 + dither.nextDouble(-DITHER, DITHER);
    }
    DContactJoint joint = OdeHelper.createContactJoint(world, group, contact);
    joint.attach(second.rigid.ode, first.rigid.ode);
    joint.setFeedback(feedback);
    return joint;
  }

  boolean isOnBelt() {
    return beltVelocity().norm() > 0;
  }

  /** The solver bounds friction by a first guess of the pressure, so a point may bear it alone. */
  boolean isLoaded() {
    return Rigid.vector(feedback.f1).norm() > 0;
  }

  Contact result() {
    double slip = tangential(relativeVelocity()).norm();
    return new Contact(first, second, point, normal, Rigid.vector(feedback.f1), slip);
  }

  /** The solver's friction cone is a pyramid, exact only along its axes: turn one to the load. */
  private void alignFriction(DContact contact, Vec3 slip, double step) {
    Vec3 along = slip.norm() > SLIDING_SPEED ? slip : tangential(LIKELY_LOAD);
    along = (along.norm() > SLIDING_SPEED ? along : tangential(Vec3.UNIT_Y)).normalized();
    contact.fdir1.set(along.x(), along.y(), along.z());
    // The solver sees points move in straight lines. Without their curves, a held object would
    // creep through the fingers whenever the hand turns.
    Vec3 curving = centripetal(first.rigid).minus(centripetal(second.rigid));
    Vec3 sticking = beltVelocity().plus(curving.times(step / 2));
    contact.surface.motion1 = sticking.dot(along);
    contact.surface.motion2 = sticking.dot(normal.cross(along));
  }

  private Vec3 centripetal(Rigid rigid) {
    return rigid.spin.cross(rigid.spin.cross(point.minus(rigid.pose.position())));
  }

  private Vec3 beltVelocity() {
    return first.surfaceVelocity().minus(second.surfaceVelocity());
  }

  private Vec3 relativeVelocity() {
    return second.velocityAt(point).minus(first.velocityAt(point)).minus(beltVelocity());
  }

  private Vec3 tangential(Vec3 vector) {
    return vector.minus(normal.times(vector.dot(normal)));
  }
}
