package prehend.control.collision;

import java.util.Arrays;

/**
 * Up to four points of the Minkowski difference A − B, and the point of their hull that is nearest
 * to the origin. Every face at the newest corner is tried and the nearest one wins, so that flat
 * and thin simplices need no special cases.
 */
final class Simplex {
  /** A triangle or tetrahedron counts as flat below this squared sine. */
  private static final double FLAT = 1e-22;

  final Vector[] corners = {new Vector(), new Vector(), new Vector(), new Vector()};

  /** The point of A behind each corner. */
  final Vector[] onA = {new Vector(), new Vector(), new Vector(), new Vector()};

  final Vector nearest = new Vector();
  int size;

  private final double[] weights = new double[4];
  private final Vector[] edges = {new Vector(), new Vector(), new Vector()};
  private final Vector normal = new Vector();
  private final Vector candidate = new Vector();
  private double least;

  /** Writes the farthest point of A − B along {@code sign * direction} after the last corner. */
  Vector propose(Volume a, Volume b, Vector direction, double sign) {
    Vector corner = corners[size];
    a.support(direction, sign, onA[size]);
    b.support(direction, -sign, corner);
    corner.setDifference(onA[size], corner);
    return corner;
  }

  /**
   * Takes in the proposed corner if that comes nearer than {@code squaredDistance}, and drops the
   * corners that no longer matter. Returns the new squared distance.
   */
  double accept(double squaredDistance) {
    least = squaredDistance;
    Vector newest = corners[size];
    if (size == 0) {
      offer(newest, 0, 0, 0, 0);
    }
    for (int i = 0; i < size; i++) {
      edges[i].setDifference(corners[i], newest);
    }
    if (size == 3 && enclosesOrigin()) {
      size = 4;
      return 0;
    }
    for (int i = 0; i < size; i++) {
      tryEdge(i);
      for (int j = 0; j < i; j++) {
        tryTriangle(i, j);
      }
    }
    if (least < squaredDistance) {
      dropUnused();
    }
    return least;
  }

  /** Overwrites {@code out} with the point of A that is nearest to B. */
  void witness(Vector out) {
    out.set(0, 0, 0);
    for (int i = 0; i < size; i++) {
      out.setSum(out, weights[i], onA[i]);
    }
  }

  private void tryEdge(int i) {
    double along = -corners[size].dot(edges[i]);
    double squaredLength = edges[i].dot(edges[i]);
    if (along < squaredLength) {
      double share = along > 0 ? along / squaredLength : 0;
      candidate.setSum(corners[size], share, edges[i]);
      offer(candidate, i, share, i, 0);
    }
  }

  private void tryTriangle(int i, int j) {
    Vector newest = corners[size];
    normal.setCross(edges[i], edges[j]);
    double squaredArea = normal.dot(normal);
    double shareI = normal.triple(edges[j], newest);
    double shareJ = normal.triple(newest, edges[i]);
    if (shareI > 0
        && shareJ > 0
        && shareI + shareJ < squaredArea
        && squaredArea > FLAT * edges[i].dot(edges[i]) * edges[j].dot(edges[j])) {
      candidate.setScaled(normal.dot(newest) / squaredArea, normal);
      offer(candidate, i, shareI / squaredArea, j, shareJ / squaredArea);
    }
  }

  private boolean enclosesOrigin() {
    double volume = edges[0].triple(edges[1], edges[2]);
    double scale = edges[0].dot(edges[0]) * edges[1].dot(edges[1]) * edges[2].dot(edges[2]);
    if (volume * volume <= FLAT * scale) {
      return false;
    }
    double first = -corners[3].triple(edges[1], edges[2]) / volume;
    double second = -corners[3].triple(edges[2], edges[0]) / volume;
    double third = -corners[3].triple(edges[0], edges[1]) / volume;
    return first >= 0 && second >= 0 && third >= 0 && first + second + third <= 1;
  }

  private void offer(Vector point, int i, double shareI, int j, double shareJ) {
    double squared = point.dot(point);
    if (squared < least) {
      least = squared;
      nearest.set(point);
      Arrays.fill(weights, 0);
      weights[j] = shareJ;
      weights[i] = shareI;
      weights[size] = 1 - shareI - shareJ;
    }
  }

  private void dropUnused() {
    int kept = 0;
    for (int i = 0; i <= size; i++) {
      if (weights[i] > 0) {
        corners[kept].set(corners[i]);
        onA[kept].set(onA[i]);
        weights[kept++] = weights[i];
      }
    }
    size = kept;
  }
}
