package prehend.control.collision;

import prehend.control.collision.Convex.Core;

/**
 * The distance of two solids: in closed form for a sphere against a primitive and for two capsules,
 * otherwise by GJK (Gilbert, Johnson and Keerthi 1988), which starts from the direction that last
 * parted the pair.
 */
final class NarrowPhase {
  /** How near a distance comes to the truth before the search ends [m]. */
  private static final double TOLERANCE = 1e-10;

  /** Cores nearer than this touch [m]. */
  private static final double TOUCHING = 1e-9;

  /** A lower bound is good enough once it is this share of the upper one. */
  private static final double GOOD_SHARE = 0.8;

  private static final double PARALLEL = 1e-14;
  private static final int MOST_STEPS = 100;
  private static final int MOST_REMEMBERED = 1 << 14;

  /** After {@link #distance}: the direction in which the first solid moves away. */
  final Vector normal = new Vector();

  /** After {@link #distance}: a point on the line through both nearest points. */
  final Vector point = new Vector();

  private final Simplex simplex = new Simplex();
  private final Polytope polytope = new Polytope();
  private final Vector direction = new Vector();
  private final double[] remembered;
  private double lower;
  private double upper;

  NarrowPhase(int pairCount) {
    remembered = new double[3 * Math.min(pairCount, MOST_REMEMBERED)];
  }

  /** Whether {@link Volume#gap} already is the distance. */
  static boolean gapIsExact(Volume a, Volume b) {
    return (a.core == Core.POINT && b.core != Core.HULL)
        || (b.core == Core.POINT && a.core != Core.HULL);
  }

  /** The signed distance if it is below the cutoff, or else some value that is not below it. */
  double distance(Volume a, Volume b, int pair, double cutoff) {
    if (gapIsExact(a, b)) {
      return a.core == Core.POINT ? fromSphere(a, b, 1) : fromSphere(b, a, -1);
    }
    double skins = a.skin + b.skin;
    if (a.core == Core.SEGMENT && b.core == Core.SEGMENT) {
      return betweenSegments(a, b) - skins;
    }
    search(a, b, pair, Math.max(0, cutoff + skins), false);
    if (lower > 0 && lower - skins >= cutoff) {
      return lower - skins;
    }
    if (upper < TOUCHING) {
      return -polytope.depth(a, b, simplex, normal, point) - skins;
    }
    simplex.witness(point);
    return upper - skins;
  }

  /** A lower bound on the distance, tight unless above the cutoff; positive if they are apart. */
  double clearance(Volume a, Volume b, int pair, double cutoff) {
    double skins = a.skin + b.skin;
    if (a.core == Core.SEGMENT && b.core == Core.SEGMENT) {
      return betweenSegments(a, b) - skins;
    }
    search(a, b, pair, cutoff + skins, true);
    return lower - skins;
  }

  /** Brackets the distance of the cores, and leaves the best parting direction in the normal. */
  private void search(Volume a, Volume b, int pair, double cutoff, boolean roughly) {
    int slot = 3 * (pair % MOST_REMEMBERED);
    direction.set(remembered[slot], remembered[slot + 1], remembered[slot + 2]);
    if (direction.dot(direction) == 0) {
      direction.setDifference(a.centre, b.centre);
      if (direction.normalize() == 0) {
        direction.set(0, 0, 1);
      }
    }
    double skins = a.skin + b.skin;
    double squared = Double.POSITIVE_INFINITY;
    lower = Double.NEGATIVE_INFINITY;
    upper = Double.POSITIVE_INFINITY;
    simplex.size = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      double parting = simplex.propose(a, b, direction, -1).dot(direction);
      if (parting > lower) {
        lower = parting;
        normal.set(direction);
      }
      if (lower > cutoff
          || upper - lower < TOLERANCE
          || (roughly && (upper <= skins || lower - skins > GOOD_SHARE * (upper - skins)))) {
        break;
      }
      double nearer = simplex.accept(squared);
      upper = Math.sqrt(nearer);
      if (!(nearer < squared) || upper < TOUCHING) {
        break;
      }
      squared = nearer;
      direction.setScaled(1 / upper, simplex.nearest);
    }
    remembered[slot] = normal.x;
    remembered[slot + 1] = normal.y;
    remembered[slot + 2] = normal.z;
  }

  private double fromSphere(Volume sphere, Volume other, double sign) {
    point.set(sphere.centre);
    other.outward(point, normal);
    normal.setScaled(sign, normal);
    return other.distanceTo(point) - sphere.skin;
  }

  private double betweenSegments(Volume a, Volume b) {
    direction.setDifference(a.centre, b.centre);
    double cosine = a.axisZ.dot(b.axisZ);
    double offsetA = direction.dot(a.axisZ);
    double offsetB = direction.dot(b.axisZ);
    double squaredSine = 1 - cosine * cosine;
    // Parallel segments meet in the middle of what they share, so neither is asked to turn.
    double alongA =
        squaredSine > PARALLEL
            ? (cosine * offsetB - offsetA) / squaredSine
            : (clamp(-offsetA - b.halfZ, a.halfZ) + clamp(-offsetA + b.halfZ, a.halfZ)) / 2;
    double alongB = clamp(offsetB + cosine * clamp(alongA, a.halfZ), b.halfZ);
    alongA = clamp(cosine * alongB - offsetA, a.halfZ);
    point.setSum(a.centre, alongA, a.axisZ);
    normal.setSum(direction, alongA, a.axisZ);
    normal.setSum(normal, -alongB, b.axisZ);
    double distance = normal.normalize();
    if (distance < TOUCHING) {
      normal.setCross(a.axisZ, b.axisZ);
      if (normal.normalize() < TOUCHING) {
        normal.setPerpendicular(a.axisZ);
      }
    }
    return distance;
  }

  private static double clamp(double value, double limit) {
    return Math.max(-limit, Math.min(limit, value));
  }
}
