package prehend.core.geometry;

import java.util.List;

/** A convex solid. Primitives are centred on their frame, and round ones lie along its z axis. */
public sealed interface Shape {
  /** The radius of a ball about the frame's origin that holds the shape. */
  double boundingRadius();

  /** How far the shape reaches from its frame's origin along a direction of length 1. */
  double extent(Vec3 direction);

  /** A box with these whole edge lengths. */
  record Box(double sizeX, double sizeY, double sizeZ) implements Shape {
    public Box {
      requireLengths(sizeX, sizeY, sizeZ);
    }

    @Override
    public double boundingRadius() {
      return new Vec3(sizeX, sizeY, sizeZ).norm() / 2;
    }

    @Override
    public double extent(Vec3 direction) {
      return (Math.abs(direction.x()) * sizeX
              + Math.abs(direction.y()) * sizeY
              + Math.abs(direction.z()) * sizeZ)
          / 2;
    }
  }

  /** A ball. */
  record Sphere(double radius) implements Shape {
    public Sphere {
      requireLengths(radius);
    }

    @Override
    public double boundingRadius() {
      return radius;
    }

    @Override
    public double extent(Vec3 direction) {
      return radius;
    }
  }

  /** A cylinder with flat ends. */
  record Cylinder(double radius, double length) implements Shape {
    public Cylinder {
      requireLengths(radius, length);
    }

    @Override
    public double boundingRadius() {
      return Math.hypot(radius, length / 2);
    }

    @Override
    public double extent(Vec3 direction) {
      return radius * Math.hypot(direction.x(), direction.y())
          + Math.abs(direction.z()) * length / 2;
    }
  }

  /** A cylinder of this length with a half ball added at each end. */
  record Capsule(double radius, double length) implements Shape {
    public Capsule {
      requireLengths(radius, length);
    }

    @Override
    public double boundingRadius() {
      return radius + length / 2;
    }

    @Override
    public double extent(Vec3 direction) {
      return radius + Math.abs(direction.z()) * length / 2;
    }
  }

  /** A convex polyhedron. */
  record Hull(List<Vec3> vertices, List<Triangle> faces) implements Shape {
    public Hull {
      vertices = List.copyOf(vertices);
      faces = List.copyOf(faces);
    }

    @Override
    public double boundingRadius() {
      return vertices.stream().mapToDouble(Vec3::norm).max().orElse(0);
    }

    @Override
    public double extent(Vec3 direction) {
      return vertices.stream().mapToDouble(direction::dot).max().orElse(0);
    }

    /** Indices of three vertices, anticlockwise when seen from outside. */
    public record Triangle(int a, int b, int c) {}
  }

  private static void requireLengths(double... lengths) {
    for (double length : lengths) {
      if (!Double.isFinite(length) || length <= 0) {
        throw new IllegalArgumentException("a size must be finite and > 0 [m], got " + length);
      }
    }
  }
}
