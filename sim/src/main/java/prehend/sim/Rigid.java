package prehend.sim;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ode4j.math.DQuaternion;
import org.ode4j.math.DQuaternionC;
import org.ode4j.math.DVector3C;
import org.ode4j.ode.DBody;
import org.ode4j.ode.DMass;
import org.ode4j.ode.DWorld;
import org.ode4j.ode.OdeHelper;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Transform;
import prehend.core.geometry.Vec3;
import prehend.sim.internal.Bounds;
import prehend.sim.internal.Convex;
import prehend.sim.internal.Mass;

/** What moves as one: an object, or rigidly joined links. Its origin is its centre of mass. */
final class Rigid {
  /** Below the first two a body rests; above the other two it has blown up [m/s, rad/s]. */
  private static final double RESTING_SPEED = 5e-4;

  private static final double RESTING_SPIN = 5e-3;
  private static final double RUNAWAY_SPEED = 100;
  private static final double RUNAWAY_SPIN = 2000;

  /** One convex piece, and the link or object that it belongs to. */
  record Part(Body owner, Convex convex, Transform rigidFromShape) {}

  final String name;
  final List<Part> parts = new ArrayList<>();
  final Bounds bounds = new Bounds();

  /** Absent for what never moves. */
  final @Nullable DBody ode;

  Pose pose;
  Vec3 velocity = Vec3.ZERO;
  Vec3 spin = Vec3.ZERO;
  Vec3 acceleration = Vec3.ZERO;
  Vec3 spinAcceleration = Vec3.ZERO;

  /** An upper bound on the speed of any of its points [m/s]. */
  double topSpeed;

  /** For how long it has been at rest [s]. */
  double rested;

  private final Transform frame = new Transform();
  private double reach;
  private List<Rigid> sleepsWith = List.of();

  /** One that never moves. */
  Rigid(String name, Pose pose) {
    this(name, pose, null);
  }

  private Rigid(String name, Pose pose, @Nullable DBody ode) {
    this.name = name;
    this.pose = pose;
    this.ode = ode;
    frame.set(pose);
    bounds.clear();
  }

  /** One that moves, with a mass given in a frame that has this pose. */
  static Rigid moving(String name, Pose worldFromFrame, Mass mass, DWorld world) {
    Pose pose = worldFromFrame.times(Pose.at(mass.centre()));
    Mass centred = mass.aboutCentre();
    Vec3 x = centred.inertiaTimes(Vec3.UNIT_X);
    Vec3 y = centred.inertiaTimes(Vec3.UNIT_Y);
    Vec3 z = centred.inertiaTimes(Vec3.UNIT_Z);
    DMass odeMass = OdeHelper.createMass();
    odeMass.setParameters(mass.total(), 0, 0, 0, x.x(), y.y(), z.z(), x.y(), x.z(), y.z());
    DBody ode = OdeHelper.createBody(world);
    ode.setMass(odeMass);
    ode.setPosition(pose.position().x(), pose.position().y(), pose.position().z());
    Rotation turn = pose.orientation();
    ode.setQuaternion(new DQuaternion(turn.w(), turn.x(), turn.y(), turn.z()));
    return new Rigid(name, pose, ode);
  }

  static Vec3 vector(DVector3C v) {
    return new Vec3(v.get0(), v.get1(), v.get2());
  }

  void add(Body owner, Solid solid) {
    Pose place = solid.ownerFromShape();
    Part part = new Part(owner, Convex.of(solid.shape()), Transform.of(place));
    parts.add(part);
    place(part);
    reach = Math.max(reach, place.position().norm() + solid.shape().boundingRadius());
  }

  boolean isAwake() {
    return ode != null && sleepsWith.isEmpty();
  }

  boolean isAsleep() {
    return !sleepsWith.isEmpty();
  }

  Vec3 velocityAt(Vec3 point) {
    return velocity.plus(spin.cross(point.minus(pose.position())));
  }

  void addForce(Vec3 force, Vec3 point) {
    if (ode != null) {
      ode.addForceAtPos(force.x(), force.y(), force.z(), point.x(), point.y(), point.z());
    }
  }

  void addTorque(Vec3 torque) {
    if (ode != null) {
      ode.addTorque(torque.x(), torque.y(), torque.z());
    }
  }

  /** Takes over the solver's result, and tells whether it is sane. */
  boolean update(double step) {
    if (ode == null || isAsleep()) {
      return true;
    }
    DQuaternionC q = ode.getQuaternion();
    pose =
        new Pose(vector(ode.getPosition()), new Rotation(q.get0(), q.get1(), q.get2(), q.get3()));
    acceleration = vector(ode.getLinearVel()).minus(velocity).times(1 / step);
    spinAcceleration = vector(ode.getAngularVel()).minus(spin).times(1 / step);
    velocity = vector(ode.getLinearVel());
    spin = vector(ode.getAngularVel());
    frame.set(pose);
    bounds.clear();
    parts.forEach(this::place);
    double speed = velocity.norm();
    double turning = spin.norm();
    topSpeed = speed + turning * reach;
    rested = speed < RESTING_SPEED && turning < RESTING_SPIN ? rested + step : 0;
    return speed < RUNAWAY_SPEED && turning < RUNAWAY_SPIN;
  }

  /** Stops until any body of its island, which includes it, is woken. */
  void sleep(List<Rigid> island) {
    if (ode != null) {
      sleepsWith = island;
      velocity = Vec3.ZERO;
      spin = Vec3.ZERO;
      topSpeed = 0;
      ode.setLinearVel(0, 0, 0);
      ode.setAngularVel(0, 0, 0);
      ode.disable();
    }
  }

  void wake() {
    rested = 0;
    for (Rigid member : sleepsWith) {
      member.sleepsWith = List.of();
      member.rested = 0;
      if (member.ode != null) {
        member.ode.enable();
      }
    }
  }

  private void place(Part part) {
    part.convex.place(frame, part.rigidFromShape);
    bounds.include(part.convex.bounds());
  }
}
