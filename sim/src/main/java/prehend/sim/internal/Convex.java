package prehend.sim.internal;

import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Transform;
import prehend.core.geometry.Vec3;

/** A shape placed in the world, seen as a core grown by a radius: a capsule's core is a segment. */
public abstract class Convex {
  private final Transform worldFromShape = new Transform();
  private final Vec3 halfSize;
  private final double radius;
  private final Bounds bounds = new Bounds();

  Convex(Vec3 halfSize, double radius) {
    this.halfSize = halfSize;
    this.radius = radius;
  }

  public static Convex of(Shape shape) {
    if (shape instanceof Shape.Box box) {
      return Polytope.ofBox(box);
    } else if (shape instanceof Shape.Hull hull) {
      return Polytope.ofHull(hull);
    } else if (shape instanceof Shape.Cylinder cylinder) {
      return new Drum(cylinder.radius(), cylinder.length() / 2);
    } else if (shape instanceof Shape.Capsule capsule) {
      return new Rod(capsule.radius(), capsule.length() / 2);
    }
    return new Rod(((Shape.Sphere) shape).radius(), 0);
  }

  /** A shape that stays where it is put. */
  public static Convex of(Shape shape, Pose worldFromShape) {
    Convex convex = of(shape);
    convex.place(Transform.of(worldFromShape), new Transform());
    return convex;
  }

  public final void place(Transform worldFromBody, Transform bodyFromShape) {
    worldFromShape.setProduct(worldFromBody, bodyFromShape);
    bounds.setBox(worldFromShape, localCentre(), halfSize);
  }

  public final Bounds bounds() {
    return bounds;
  }

  /** The middle of the shape, in the world. */
  public final Vec3 centre() {
    return pointToWorld(localCentre());
  }

  /** The radius of a ball about the centre that holds the shape. */
  public final double reach() {
    return halfSize.norm();
  }

  final double radius() {
    return radius;
  }

  Vec3 localCentre() {
    return Vec3.ZERO;
  }

  /** The core's farthest point in a direction, both in the shape's frame. */
  abstract Vec3 localSupport(Vec3 direction);

  /** The flat face, line or point of the core that best faces a direction; all in the world. */
  abstract Feature feature(Vec3 direction, Vec3 neighbour);

  final Vec3 support(Vec3 direction) {
    return pointToWorld(localSupport(toLocal(direction)));
  }

  final Vec3 toLocal(Vec3 v) {
    return new Vec3(
        worldFromShape.rotatedBack(0, v.x(), v.y(), v.z()),
        worldFromShape.rotatedBack(1, v.x(), v.y(), v.z()),
        worldFromShape.rotatedBack(2, v.x(), v.y(), v.z()));
  }

  final Vec3 toWorld(Vec3 v) {
    return new Vec3(
        worldFromShape.rotated(0, v.x(), v.y(), v.z()),
        worldFromShape.rotated(1, v.x(), v.y(), v.z()),
        worldFromShape.rotated(2, v.x(), v.y(), v.z()));
  }

  final Vec3 pointToWorld(Vec3 v) {
    return new Vec3(
        worldFromShape.x() + worldFromShape.rotated(0, v.x(), v.y(), v.z()),
        worldFromShape.y() + worldFromShape.rotated(1, v.x(), v.y(), v.z()),
        worldFromShape.z() + worldFromShape.rotated(2, v.x(), v.y(), v.z()));
  }

  /** The outward normal of the flat face that best faces a direction; zero if there is none. */
  abstract Vec3 faceNormal(Vec3 direction);

  /** A point, a segment, or a polygon that runs anticlockwise about its outward normal. */
  record Feature(List<Vec3> corners, Vec3 normal) {}
}
