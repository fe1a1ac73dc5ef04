package prehend.sim.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import prehend.core.geometry.Vec3;
import prehend.sim.internal.Collider.Point;
import prehend.sim.internal.Convex.Feature;

/** The region that two facing features share, seen along the contact normal. */
final class Patch {
  private static final double FACING_COSINE = 0.7;
  private static final double PARALLEL_SINE = 0.05;

  /** Points nearer to each other than this count as one [m]. */
  private static final double SAME_PLACE = 1e-4;

  /** Differences below this are rounding, and must not change which points are chosen [m]. */
  private static final double TIE = 1e-6;

  private Patch() {}

  /** The region's corners that lie within a margin; none if the shapes meet in a single point. */
  static List<Point> between(Convex first, Convex second, Vec3 normal, double margin) {
    Vec3 back = normal.times(-1);
    Feature ofFirst = first.feature(normal, second.centre());
    Feature ofSecond = second.feature(back, first.centre());
    return facing(ofFirst, normal) >= facing(ofSecond, back)
        ? project(ofFirst, first.radius(), ofSecond, second.radius(), normal, margin)
        : project(ofSecond, second.radius(), ofFirst, first.radius(), back, margin);
  }

  /** The ends of the region's length and of its width, and its deepest point. */
  static List<Point> spanning(List<Point> points, Vec3 normal) {
    if (points.size() < 2) {
      return points;
    }
    Vec3 sum = Vec3.ZERO;
    for (Point point : points) {
      sum = sum.plus(point.position());
    }
    Vec3 centre = sum.times(1.0 / points.size());
    Point start = most(points, p -> p.position().distanceTo(centre));
    Point end = most(points, p -> p.position().distanceTo(start.position()));
    Vec3 across = end.position().minus(start.position()).cross(normal).normalized();
    List<Point> chosen = new ArrayList<>(List.of(start));
    addIfNew(chosen, end);
    addIfNew(chosen, most(points, p -> p.position().dot(across)));
    addIfNew(chosen, most(points, p -> -p.position().dot(across)));
    Point deepest = most(points, p -> -p.gap());
    double least = most(chosen, p -> -p.gap()).gap();
    if (deepest.gap() < least - TIE) {
      // Its force must start from 0: a point that came and went under load would rock a stack.
      addIfNew(chosen, new Point(deepest.position(), deepest.gap(), Math.max(0, -least)));
    }
    return chosen;
  }

  private static double facing(Feature feature, Vec3 direction) {
    return feature.corners().size() < 3 ? 0 : feature.normal().dot(direction);
  }

  private static List<Point> project(
      Feature base, double baseRadius, Feature other, double otherRadius, Vec3 up, double margin) {
    Vec3 origin = base.corners().get(0);
    Vec3 plane = base.normal();
    List<Vec3> shared = List.of();
    if (facing(base, up) > FACING_COSINE) {
      shared = overPolygon(base.corners(), other.corners(), up);
    } else if (base.corners().size() == 2 && other.corners().size() == 2) {
      Vec3 along = base.corners().get(1).minus(origin).normalized();
      plane = up.minus(along.times(along.dot(up)));
      shared = overSegment(base.corners(), other.corners(), along);
    }
    List<Point> points = new ArrayList<>(shared.size());
    for (int i = 0; i < shared.size() && plane.dot(up) > FACING_COSINE; i++) {
      Vec3 corner = shared.get(i);
      double gap = corner.minus(origin).dot(plane) / plane.dot(up) - baseRadius - otherRadius;
      if (gap <= margin) {
        points.add(new Point(corner.minus(up.times(otherRadius + gap / 2)), gap));
      }
    }
    return points;
  }

  private static List<Vec3> overPolygon(List<Vec3> polygon, List<Vec3> corners, Vec3 up) {
    List<Vec3> kept = corners;
    Vec3 from = polygon.get(polygon.size() - 1);
    for (Vec3 to : polygon) {
      kept = cut(kept, from, up.cross(to.minus(from)));
      from = to;
    }
    return kept;
  }

  private static List<Vec3> overSegment(List<Vec3> segment, List<Vec3> other, Vec3 along) {
    if (other.get(1).minus(other.get(0)).normalized().cross(along).norm() > PARALLEL_SINE) {
      return List.of();
    }
    return cut(cut(other, segment.get(0), along), segment.get(1), along.times(-1));
  }

  /** The part of a polygon, segment or point on the inner side of a plane (Sutherland–Hodgman). */
  private static List<Vec3> cut(List<Vec3> corners, Vec3 origin, Vec3 inward) {
    double level = origin.dot(inward);
    int count = corners.size();
    int inside = 0;
    while (inside < count && corners.get(inside).dot(inward) >= level) {
      inside++;
    }
    if (inside == count) {
      return corners;
    }
    List<Vec3> kept = new ArrayList<>(count + 1);
    Vec3 from = corners.get(count > 2 ? count - 1 : 0);
    for (Vec3 to : corners) {
      double before = from.dot(inward) - level;
      double after = to.dot(inward) - level;
      if ((before < 0) != (after < 0)) {
        kept.add(from.interpolate(to, before / (before - after)));
      }
      if (after >= 0) {
        kept.add(to);
      }
      from = to;
    }
    return kept;
  }

  private static Point most(List<Point> points, ToDoubleFunction<Point> measure) {
    Point best = points.get(0);
    double most = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      double value = measure.applyAsDouble(point);
      if (value > most + TIE) {
        most = value;
        best = point;
      }
    }
    return best;
  }

  private static void addIfNew(List<Point> chosen, Point candidate) {
    for (Point point : chosen) {
      if (point.position().distanceTo(candidate.position()) < SAME_PLACE) {
        return;
      }
    }
    chosen.add(candidate);
  }
}
