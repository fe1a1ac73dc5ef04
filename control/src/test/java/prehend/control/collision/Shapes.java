package prehend.control.collision;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Shape.Hull.Triangle;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;

/** Random solids, and a slow account of their geometry that shares nothing with the product. */
final class Shapes {
  static final int KINDS = 5;

  private Shapes() {}

  static Shape random(int kind, RandomGenerator random) {
    double a = random.nextDouble(0.02, 0.2);
    double b = random.nextDouble(0.02, 0.2);
    return switch (kind) {
      case 0 -> new Shape.Sphere(a / 2);
      case 1 -> new Shape.Capsule(a / 3, b);
      case 2 -> new Shape.Box(a, b, random.nextDouble(0.02, 0.2));
      case 3 -> new Shape.Cylinder(a / 2, b);
      default -> prism(random.nextInt(3, 20), a / 2, b);
    };
  }

  static Pose pose(double spread, RandomGenerator random) {
    return new Pose(direction(random).times(random.nextDouble(spread)), turn(random));
  }

  static Rotation turn(RandomGenerator random) {
    return Rotation.about(direction(random), random.nextDouble(Math.PI));
  }

  static Vec3 direction(RandomGenerator random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .normalized();
  }

  /** How far a solid extends along a direction of length 1. */
  static double extent(Solid solid, Vec3 direction) {
    Vec3 d = solid.ownerFromShape().orientation().inverse().rotate(direction);
    double offset = solid.ownerFromShape().position().dot(direction);
    if (solid.shape() instanceof Shape.Box box) {
      Vec3 size = new Vec3(box.sizeX(), box.sizeY(), box.sizeZ());
      return offset + size.dot(new Vec3(Math.abs(d.x()), Math.abs(d.y()), Math.abs(d.z()))) / 2;
    }
    if (solid.shape() instanceof Shape.Capsule capsule) {
      return offset + capsule.radius() + Math.abs(d.z()) * capsule.length() / 2;
    }
    if (solid.shape() instanceof Shape.Cylinder can) {
      return offset + can.radius() * d.withZ(0).norm() + Math.abs(d.z()) * can.length() / 2;
    }
    if (solid.shape() instanceof Shape.Hull hull) {
      return offset + hull.vertices().stream().mapToDouble(d::dot).max().orElseThrow();
    }
    return offset + solid.shape().boundingRadius();
  }

  /** The gap along a direction. Its greatest value over all directions is the signed distance. */
  static double parting(Solid a, Solid b, Vec3 direction) {
    return -extent(a, direction.times(-1)) - extent(b, direction);
  }

  /** A prism that stands on its frame's origin, so that it is off centre. */
  private static Shape prism(int sides, double radius, double height) {
    List<Vec3> vertices = new ArrayList<>();
    List<Triangle> faces = new ArrayList<>();
    for (int side = 0; side < sides; side++) {
      double angle = 2 * Math.PI * side / sides;
      vertices.add(new Vec3(radius * Math.cos(angle), radius * Math.sin(angle), 0));
      vertices.add(vertices.get(2 * side).withZ(height));
      int next = 2 * ((side + 1) % sides);
      faces.add(new Triangle(2 * side, next, next + 1));
      faces.add(new Triangle(2 * side, next + 1, 2 * side + 1));
      if (side > 0 && next > 0) {
        faces.add(new Triangle(0, next, 2 * side));
        faces.add(new Triangle(1, 2 * side + 1, next + 1));
      }
    }
    return new Shape.Hull(vertices, faces);
  }
}
