package prehend.core.mesh;

import com.github.quickhull3d.InternalErrorException;
import com.github.quickhull3d.Point3d;
import com.github.quickhull3d.QuickHull3D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import prehend.core.Seeds;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Shape.Hull.Triangle;
import prehend.core.geometry.Vec3;

/** Makes quickhull3d safe for CAD meshes, which are full of coplanar and collinear points. */
final class ConvexHull {
  private static final double THINNEST_METRES = 1e-4;

  /** The least thickness of a large shape, as a part of its size. */
  private static final double THINNEST_PART = 1e-5;

  /** How far a point may lie outside a face, as a part of the shape's size. */
  private static final double TOLERANCE = 1e-6;

  /** Shaking the points, by these parts of the size in turn, breaks ties that spoil the hull. */
  private static final List<Double> SHAKES = List.of(0.0, 1e-9, 1e-8, 1e-7, 1e-6);

  private static final long MOST_CHECKED_PAIRS = 10_000_000;

  private ConvexHull() {}

  static Shape.Hull of(List<Vec3> given) {
    Vec3 start = farthest(given, given.get(0)::distanceTo);
    Vec3 span = farthest(given, start::distanceTo).minus(start);
    double size = Math.max(span.norm(), THINNEST_METRES);
    List<Vec3> points = given;
    for (Vec3 axis : axes(given, start, span)) {
      points = thickened(points, axis, Math.max(THINNEST_METRES, THINNEST_PART * size));
    }
    for (double shake : SHAKES) {
      Optional<Shape.Hull> hull = build(points, start, shake * size);
      if (hull.isPresent() && holds(hull.get(), points, (TOLERANCE + shake) * size)) {
        return hull.get();
      }
    }
    throw new IllegalStateException("no convex hull was found for " + given.size() + " points");
  }

  /** Perpendicular directions along which the points are long, wide and thick. */
  private static List<Vec3> axes(List<Vec3> points, Vec3 start, Vec3 span) {
    Vec3 along = span.norm() < TOLERANCE * THINNEST_METRES ? Vec3.UNIT_X : span.normalized();
    Rotation frame = Rotation.between(Vec3.UNIT_X, along);
    Vec3 aside = farthest(points, p -> p.minus(start).cross(along).norm()).minus(start);
    Vec3 local = frame.inverse().rotate(aside);
    double roll = Math.atan2(local.z(), local.y());
    Vec3 across = frame.rotate(new Vec3(0, Math.cos(roll), Math.sin(roll)));
    return List.of(along, across, along.cross(across));
  }

  private static List<Vec3> thickened(List<Vec3> points, Vec3 axis, double least) {
    DoubleSummaryStatistics extent = points.stream().mapToDouble(axis::dot).summaryStatistics();
    if (extent.getMax() - extent.getMin() >= least / 2) {
      return points;
    }
    double middle = (extent.getMin() + extent.getMax()) / 2;
    List<Vec3> both = new ArrayList<>();
    for (Vec3 point : points) {
      double toMiddle = middle - axis.dot(point);
      both.add(point.plus(axis.times(toMiddle - least / 2)));
      both.add(point.plus(axis.times(toMiddle + least / 2)));
    }
    return both;
  }

  private static Optional<Shape.Hull> build(List<Vec3> points, Vec3 origin, double shake) {
    RandomGenerator random = Seeds.stream(0, "hull");
    List<Vec3> shaken = new ArrayList<>();
    for (Vec3 point : points) {
      Vec3 offset = new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
      shaken.add(point.plus(offset.times(shake)));
    }
    QuickHull3D quickHull = new DenseQuickHull();
    try {
      quickHull.build(
          shaken.stream()
              .map(point -> point.minus(origin))
              .map(point -> new Point3d(point.x(), point.y(), point.z()))
              .toArray(Point3d[]::new));
    } catch (InternalErrorException | IllegalArgumentException tie) {
      return Optional.empty();
    }
    List<Triangle> triangles = new ArrayList<>();
    for (int[] polygon : quickHull.getFaces()) {
      for (int corner = 2; corner < polygon.length; corner++) {
        triangles.add(new Triangle(polygon[0], polygon[corner - 1], polygon[corner]));
      }
    }
    List<Vec3> vertices =
        Arrays.stream(quickHull.getVertexPointIndices()).mapToObj(shaken::get).toList();
    return Optional.of(new Shape.Hull(vertices, triangles));
  }

  /** Whether the surface is closed and each face has a normal, with the points behind it. */
  private static boolean holds(Shape.Hull hull, List<Vec3> points, double tolerance) {
    if (hull.faces().size() != 2 * hull.vertices().size() - 4) {
      return false;
    }
    int stride = (int) (1 + (long) points.size() * hull.faces().size() / MOST_CHECKED_PAIRS);
    for (Triangle face : hull.faces()) {
      Vec3 a = hull.vertices().get(face.a());
      Vec3 area =
          hull.vertices().get(face.b()).minus(a).cross(hull.vertices().get(face.c()).minus(a));
      if (area.norm() == 0) {
        return false;
      }
      double bound = area.dot(a) + tolerance * area.norm();
      for (int i = 0; i < points.size(); i += stride) {
        if (area.dot(points.get(i)) > bound) {
          return false;
        }
      }
    }
    return true;
  }

  private static Vec3 farthest(List<Vec3> points, ToDoubleFunction<Vec3> distance) {
    return points.stream().max(Comparator.comparingDouble(distance)).orElseThrow();
  }
}
