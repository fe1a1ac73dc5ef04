package prehend.sim;

import java.util.ArrayList;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.geometry.Wrench;
import prehend.core.internal.Require;
import prehend.core.model.Kinematics;
import prehend.sim.internal.Mass;

/** The true, current state of a link, an object or a fixture. Vectors are in the world frame. */
public final class Body {
  /** What a body is. */
  public enum Kind {
    LINK,
    OBJECT,
    FIXTURE
  }

  /**
   * What never changes.
   *
   * @param mass what resists motion, in the body's frame
   * @param weighedMass what gravity pulls on [kg], which for a link may be a model's placeholder
   */
  record Traits(
      String name,
      Kind kind,
      List<Solid> solids,
      Mass mass,
      double weighedMass,
      Surface surface,
      int colour) {}

  final Rigid rigid;
  final Traits traits;
  final Physics physics;
  private final Pose rigidFromThis;
  private final Vec3 centreInRigid;
  private final Mass centredInRigid;
  private Vec3 surfaceVelocity = Vec3.ZERO;

  /** Outside loads about the world's origin: those for the next step, and those of the last. */
  private Wrench pending = Wrench.ZERO;

  private Wrench applied = Wrench.ZERO;

  Body(Physics physics, Rigid rigid, Pose worldFromThis, Traits traits) {
    this.physics = physics;
    this.rigid = rigid;
    this.traits = traits;
    rigidFromThis = rigid.pose.inverse().times(worldFromThis);
    centreInRigid = rigidFromThis.transform(traits.mass.centre());
    centredInRigid = traits.mass.in(rigidFromThis).aboutCentre();
    traits.solids.forEach(solid -> rigid.add(this, solid.in(rigidFromThis)));
  }

  public String name() {
    return traits.name;
  }

  public Kind kind() {
    return traits.kind;
  }

  /** In the body's own frame. */
  public List<Solid> solids() {
    return traits.solids;
  }

  /** As 0xRRGGBB. */
  public int colour() {
    return traits.colour;
  }

  /** [kg]; 0 for a fixture. */
  public double mass() {
    return traits.weighedMass;
  }

  /** Of the body's own frame. */
  public Pose pose() {
    return rigid.pose.times(rigidFromThis);
  }

  public Vec3 centreOfMass() {
    return rigid.pose.transform(centreInRigid);
  }

  /** Of the centre of mass [m/s]. */
  public Vec3 velocity() {
    return velocityAt(centreOfMass());
  }

  /** Of the body's material at a point [m/s]. */
  public Vec3 velocityAt(Vec3 point) {
    return rigid.velocityAt(point);
  }

  /** [rad/s] */
  public Vec3 angularVelocity() {
    return rigid.spin;
  }

  /** Whether this is an object that has come to rest and is skipped until it is disturbed. */
  boolean isAsleep() {
    return rigid.isAsleep();
  }

  /**
   * The last step's contacts with this body as the second, so that their forces act on it. The list
   * is new.
   */
  public List<Contact> contacts() {
    List<Contact> own = new ArrayList<>();
    for (Contact contact : physics.contacts()) {
      if (contact.second() == this) {
        own.add(contact);
      } else if (contact.first() == this) {
        own.add(contact.reversed());
      }
    }
    return own;
  }

  /** Adds a force [N] at a point, for the next physics step only. */
  public void addForce(Vec3 force, Vec3 point) {
    add(new Wrench(force, point.cross(force)));
  }

  /** Adds a torque [N m], for the next physics step only. */
  public void addTorque(Vec3 torque) {
    add(new Wrench(Vec3.ZERO, torque));
  }

  Vec3 surfaceVelocity() {
    return surfaceVelocity;
  }

  /** Makes the surface run like a belt from now on [m/s]. */
  public void setSurfaceVelocity(Vec3 velocity) {
    Require.notNegative("the speed of the surface of \"" + name() + "\"", velocity.norm());
    if (!velocity.equals(surfaceVelocity)) {
      surfaceVelocity = velocity;
      contacts().forEach(contact -> contact.first().rigid.wake());
    }
  }

  @Override
  public String toString() {
    return traits.name;
  }

  void applyLoads() {
    applied = pending;
    pending = Wrench.ZERO;
    if (rigid.isAwake()) {
      rigid.addForce(weight(), centreOfMass());
      rigid.addForce(applied.force(), Vec3.ZERO);
      rigid.addTorque(applied.torque());
    }
  }

  /** By Newton and Euler, what the body passed on to its joints, about the world's origin. */
  Wrench loadOnJoints() {
    Vec3 centre = centreOfMass();
    Vec3 lever = centre.minus(rigid.pose.position());
    Vec3 acceleration =
        rigid
            .acceleration
            .plus(rigid.spinAcceleration.cross(lever))
            .plus(rigid.spin.cross(rigid.spin.cross(lever)));
    Vec3 force = weight().minus(acceleration.times(traits.mass.total()));
    Vec3 turning =
        inertiaTimes(rigid.spinAcceleration).plus(rigid.spin.cross(inertiaTimes(rigid.spin)));
    Wrench load = applied.plus(new Wrench(force, centre.cross(force).minus(turning)));
    for (Contact contact : contacts()) {
      load = load.plus(new Wrench(contact.force(), contact.point().cross(contact.force())));
    }
    return load;
  }

  private Vec3 weight() {
    return new Vec3(0, 0, -Kinematics.GRAVITY * traits.weighedMass);
  }

  private Vec3 inertiaTimes(Vec3 vector) {
    Vec3 local = rigid.pose.orientation().inverse().rotate(vector);
    return rigid.pose.orientation().rotate(centredInRigid.inertiaTimes(local));
  }

  private void add(Wrench load) {
    if (!load.force().isFinite() || !load.torque().isFinite()) {
      throw physics.fault("an outside force on \"" + name() + "\" is not finite");
    }
    if (load.force().norm() + load.torque().norm() > 0) {
      pending = pending.plus(load);
      rigid.wake();
    }
  }
}
