package prehend.sim.internal;

import java.util.ArrayList;
import java.util.List;
import prehend.core.geometry.Vec3;

/**
 * Finds where two convex shapes touch. It seeks the direction in which they lie farthest apart, or
 * overlap least, starting from the last step's, and clips the features that face along it.
 */
public final class Collider {
  /** Overlapping shapes are drawn this far apart, so that they have nearest points [m]. */
  private static final double WORKING_GAP = 1e-3;

  /** An overlap deeper than this suggests that the remembered direction is stale [m]. */
  private static final double DEEP = 2e-3;

  /** A face's normal wins over a direction that is better by no more than this [m]. */
  private static final double FACE_PREFERENCE = 1e-5;

  private static final double CONVERGED = 1e-7;
  private static final int MOST_ROUNDS = 8;

  private final Convex first;
  private final Convex second;
  private Vec3 normal = Vec3.UNIT_Z;
  private double coreGap;

  /**
   * A place where the surfaces meet or nearly do.
   *
   * @param gap negative where they overlap [m]
   * @param slack the part of the overlap that other points already resist [m]
   */
  public record Point(Vec3 position, double gap, double slack) {
    Point(Vec3 position, double gap) {
      this(position, gap, 0);
    }
  }

  public Collider(Convex first, Convex second) {
    this.first = first;
    this.second = second;
  }

  /** The direction from the first shape to the second, as of the last {@link #collide}. */
  public Vec3 normal() {
    return normal;
  }

  /** Up to five points that span the region where the surfaces are within a margin. */
  public List<Point> collide(double margin) {
    double reach = margin + first.radius() + second.radius();
    coreGap = gapAlong(normal);
    if (coreGap > reach) {
      return List.of();
    }
    if (snapToFace() && coreGap > -DEEP) {
      List<Point> points = clip(margin);
      if (coreGap > reach || holdsDeepest(points)) {
        return Patch.spanning(points, normal);
      }
    }
    Vec3 onFirst = search(reach);
    if (coreGap > reach) {
      return List.of();
    }
    snapToFace();
    List<Point> points = new ArrayList<>(clip(margin));
    if (!holdsDeepest(points)) {
      points.add(
          new Point(onFirst.plus(normal.times(first.radius() + surfaceGap() / 2)), surfaceGap()));
    }
    return Patch.spanning(points, normal);
  }

  private Vec3 search(double reach) {
    if (coreGap < -DEEP) {
      consider(NearestPoints.between(first, second, Vec3.ZERO, normal).offset().normalized(), 0);
      for (int i = 0; i < Polytope.AXES.size() && coreGap < 0; i++) {
        consider(first.toWorld(Polytope.AXES.get(i)), 0);
        consider(second.toWorld(Polytope.AXES.get(i)), 0);
      }
    }
    Vec3 onFirst = Vec3.ZERO;
    for (int round = 0; round < MOST_ROUNDS && coreGap <= reach; round++) {
      double before = coreGap;
      double shift = Math.max(0, WORKING_GAP - coreGap);
      NearestPoints.Vertex nearest =
          NearestPoints.between(first, second, normal.times(shift), normal);
      onFirst = nearest.onFirst();
      consider(nearest.offset().normalized(), 0);
      if (shift == 0 || coreGap < before + CONVERGED) {
        break;
      }
    }
    return onFirst;
  }

  private boolean snapToFace() {
    Vec3 ofSecond = second.faceNormal(normal.times(-1)).times(-1);
    boolean snapped = consider(first.faceNormal(normal), FACE_PREFERENCE);
    return consider(ofSecond, snapped ? 0 : FACE_PREFERENCE) || snapped;
  }

  private boolean consider(Vec3 direction, double preference) {
    if (direction.dot(direction) == 0) {
      return false;
    }
    double gap = gapAlong(direction);
    boolean better = gap + preference > coreGap;
    if (better) {
      normal = direction;
      coreGap = gap;
    }
    return better;
  }

  private double gapAlong(Vec3 direction) {
    return second.support(direction.times(-1)).minus(first.support(direction)).dot(direction);
  }

  private double surfaceGap() {
    return coreGap - first.radius() - second.radius();
  }

  private boolean holdsDeepest(List<Point> points) {
    for (Point point : points) {
      if (point.gap < surfaceGap() + 2 * FACE_PREFERENCE) {
        return true;
      }
    }
    return false;
  }

  private List<Point> clip(double margin) {
    return surfaceGap() > margin ? List.of() : Patch.between(first, second, normal, margin);
  }
}
