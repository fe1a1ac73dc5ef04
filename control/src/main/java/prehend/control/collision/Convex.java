package prehend.control.collision;

import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;

/**
 * A shape as distance queries need it: a core within a centred box, grown by a skin. A sphere is a
 * point with a skin and a capsule a segment with one, which keeps round shapes exact and cheap.
 *
 * @param centre of the core's box in the shape's frame; zero except for a hull
 * @param reach the radius of a ball about the centre that holds core and skin
 */
record Convex(
    Core core,
    double halfX,
    double halfY,
    double halfZ,
    double skin,
    double reach,
    Vec3 centre,
    HullGraph hull) {
  enum Core {
    POINT,
    SEGMENT,
    BOX,
    CYLINDER,
    HULL
  }

  static Convex of(Shape shape) {
    if (shape instanceof Shape.Sphere sphere) {
      return ball(sphere.radius());
    }
    if (shape instanceof Shape.Box box) {
      return box(new Vec3(box.sizeX(), box.sizeY(), box.sizeZ()).times(0.5));
    }
    if (shape instanceof Shape.Capsule capsule) {
      Vec3 half = new Vec3(0, 0, capsule.length() / 2);
      return primitive(Core.SEGMENT, half, capsule.radius(), shape.boundingRadius());
    }
    if (shape instanceof Shape.Cylinder cylinder) {
      Vec3 half = new Vec3(cylinder.radius(), cylinder.radius(), cylinder.length() / 2);
      return primitive(Core.CYLINDER, half, 0, shape.boundingRadius());
    }
    return hull((Shape.Hull) shape);
  }

  static Convex ball(double radius) {
    return primitive(Core.POINT, Vec3.ZERO, radius, radius);
  }

  static Convex box(Vec3 half) {
    return primitive(Core.BOX, half, 0, half.norm());
  }

  private static Convex primitive(Core core, Vec3 half, double skin, double reach) {
    return new Convex(core, half.x(), half.y(), half.z(), skin, reach, Vec3.ZERO, HullGraph.NONE);
  }

  private static Convex hull(Shape.Hull hull) {
    if (hull.vertices().isEmpty()) {
      throw new IllegalArgumentException("a hull needs at least one vertex");
    }
    Extent extent = new Extent();
    hull.vertices().forEach(vertex -> extent.add(vertex, Vec3.ZERO));
    Vec3 centre = extent.centre();
    Vec3 half = extent.half();
    double reach = hull.vertices().stream().mapToDouble(centre::distanceTo).max().orElseThrow();
    return new Convex(
        Core.HULL, half.x(), half.y(), half.z(), 0, reach, centre, new HullGraph(hull, centre));
  }
}
