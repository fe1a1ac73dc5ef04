package prehend.sim.internal;

import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.model.Inertia;

/**
 * A distribution of mass as its moments about a frame's origin, which simply add up.
 *
 * @param first ∫ r dm
 * @param x the first row of ∫ r rᵀ dm; y and z are the others
 */
public record Mass(double total, Vec3 first, Vec3 x, Vec3 y, Vec3 z) {
  public static final Mass NONE = centred(0, 0, 0, 0);

  /** Solids filled at a density of 1 kg/m³. Where they overlap, both count. */
  public static Mass of(List<Solid> solids) {
    return solids.stream()
        .map(solid -> of(solid.shape()).in(solid.ownerFromShape()))
        .reduce(NONE, Mass::plus);
  }

  public static Mass of(Inertia i) {
    double half = (i.ixx() + i.iyy() + i.izz()) / 2;
    return new Mass(
            i.mass(),
            Vec3.ZERO,
            new Vec3(half - i.ixx(), -i.ixy(), -i.ixz()),
            new Vec3(-i.ixy(), half - i.iyy(), -i.iyz()),
            new Vec3(-i.ixz(), -i.iyz(), half - i.izz()))
        .in(i.linkFromCentre());
  }

  /** A mass at the origin with the same moment of inertia about every axis. */
  public static Mass round(double mass, double inertia) {
    return centred(mass, inertia / 2, inertia / 2, inertia / 2);
  }

  public Vec3 centre() {
    return total > 0 ? first.times(1 / total) : Vec3.ZERO;
  }

  public Mass plus(Mass o) {
    return new Mass(total + o.total, first.plus(o.first), x.plus(o.x), y.plus(o.y), z.plus(o.z));
  }

  public Mass times(double k) {
    return new Mass(k * total, first.times(k), x.times(k), y.times(k), z.times(k));
  }

  /** The same mass, with its centre at the origin. */
  public Mass aboutCentre() {
    return in(Pose.at(centre().times(-1)));
  }

  public Mass in(Pose otherFromThis) {
    Vec3 shift = otherFromThis.position();
    return new Mass(
        total,
        otherFromThis.orientation().rotate(first).plus(shift.times(total)),
        row(otherFromThis, Vec3.UNIT_X),
        row(otherFromThis, Vec3.UNIT_Y),
        row(otherFromThis, Vec3.UNIT_Z));
  }

  /** The inertia tensor about the origin, times a vector. */
  public Vec3 inertiaTimes(Vec3 v) {
    return v.times(x.x() + y.y() + z.z()).minus(secondTimes(v));
  }

  /** Whether the tensor about the centre is positive definite, by Sylvester's criterion. */
  public boolean hasInertia() {
    Mass centred = aboutCentre();
    Vec3 a = centred.inertiaTimes(Vec3.UNIT_X);
    Vec3 minor = a.cross(centred.inertiaTimes(Vec3.UNIT_Y));
    return a.x() > 0 && minor.z() > 0 && minor.dot(centred.inertiaTimes(Vec3.UNIT_Z)) > 0;
  }

  private Vec3 secondTimes(Vec3 v) {
    return new Vec3(x.dot(v), y.dot(v), z.dot(v));
  }

  private Vec3 row(Pose pose, Vec3 axis) {
    Vec3 shift = pose.position();
    Vec3 turnedFirst = pose.orientation().rotate(first);
    return pose.orientation()
        .rotate(secondTimes(pose.orientation().inverse().rotate(axis)))
        .plus(turnedFirst.times(shift.dot(axis)))
        .plus(shift.times(turnedFirst.dot(axis) + total * shift.dot(axis)));
  }

  private static Mass of(Shape shape) {
    if (shape instanceof Shape.Box box) {
      double a = box.sizeX();
      double b = box.sizeY();
      double c = box.sizeZ();
      return centred(1, a * a / 12, b * b / 12, c * c / 12).times(a * b * c);
    } else if (shape instanceof Shape.Cylinder cylinder) {
      return cylinder(cylinder.radius(), cylinder.length());
    } else if (shape instanceof Shape.Capsule capsule) {
      double r = capsule.radius();
      double half = capsule.length() / 2;
      // Each half ball has its centre 3r/8 beyond the end of the cylinder.
      Mass ends = centred(0, 0, 0, ball(r).total * (half * half + 0.75 * half * r));
      return cylinder(r, capsule.length()).plus(ball(r)).plus(ends);
    } else if (shape instanceof Shape.Hull hull) {
      List<Vec3> v = hull.vertices();
      return hull.faces().stream()
          .map(face -> tetrahedron(v.get(face.a()), v.get(face.b()), v.get(face.c())))
          .reduce(NONE, Mass::plus);
    }
    return ball(((Shape.Sphere) shape).radius());
  }

  private static Mass cylinder(double r, double length) {
    return centred(1, r * r / 4, r * r / 4, length * length / 12).times(Math.PI * r * r * length);
  }

  private static Mass ball(double r) {
    return round(1, 0.4 * r * r).times(4 * Math.PI * r * r * r / 3);
  }

  /** With its fourth corner at the origin, and a signed volume. */
  private static Mass tetrahedron(Vec3 a, Vec3 b, Vec3 c) {
    Vec3 sum = a.plus(b).plus(c);
    Mass second = outer(a).plus(outer(b)).plus(outer(c)).plus(outer(sum)).times(1.0 / 20);
    return new Mass(1, sum.times(0.25), second.x, second.y, second.z).times(a.dot(b.cross(c)) / 6);
  }

  private static Mass outer(Vec3 v) {
    return new Mass(0, Vec3.ZERO, v.times(v.x()), v.times(v.y()), v.times(v.z()));
  }

  private static Mass centred(double mass, double xx, double yy, double zz) {
    return new Mass(mass, Vec3.ZERO, new Vec3(xx, 0, 0), new Vec3(0, yy, 0), new Vec3(0, 0, zz));
  }
}
