package prehend.control.collision;

import java.util.Arrays;

/**
 * The depth of an overlap, by the expanding polytope algorithm (van den Bergen 2001). A polytope
 * inside A − B grows at its face nearest to the origin until that face lies on the boundary. Round
 * shapes deep in each other may use up the corners first; the depth is then up to 0.5% high.
 */
final class Polytope {
  private static final int MOST_CORNERS = 96;
  private static final int MOST_FACES = 2 * MOST_CORNERS;

  /** How near the depth comes to the truth before the search ends [m]. */
  private static final double TOLERANCE = 1e-9;

  /** A point this near to a face's plane lies in it [m]. */
  private static final double COPLANAR = 1e-13;

  private final Vector[] corners = vectors(MOST_CORNERS);
  private final Vector[] onA = vectors(MOST_CORNERS);
  private final Vector[] normals = vectors(MOST_FACES);
  private final double[] heights = new double[MOST_FACES];
  private final int[] faces = new int[3 * MOST_FACES];
  private final int[] horizon = new int[6 * MOST_FACES];
  private final Vector first = new Vector();
  private final Vector second = new Vector();
  private final Vector across = new Vector();
  private int cornerCount;
  private int faceCount;
  private int horizonSize;

  /**
   * Returns the overlap of two cores, given a simplex that holds the origin. Overwrites {@code
   * normal} with the way out for A, and {@code point} with A's deepest point.
   */
  double depth(Volume a, Volume b, Simplex simplex, Vector normal, Vector point) {
    if (!inflate(a, b, simplex)) {
      normal.set(across);
      simplex.witness(point);
      return 0;
    }
    double depth = Double.POSITIVE_INFINITY;
    while (true) {
      int face = nearestFace();
      double height = propose(a, b, normals[face]).dot(normals[face]);
      // Each height is a true way out, so the least one stands even if the search is cut short.
      if (height < depth + COPLANAR) {
        depth = height;
        normal.setScaled(-1, normals[face]);
        witness(face, point);
      }
      if (height - heights[face] < TOLERANCE || cornerCount + 1 == MOST_CORNERS || !expand()) {
        return depth;
      }
    }
  }

  /** Grows the simplex to a tetrahedron; false if A − B is flat, with {@code across} its normal. */
  private boolean inflate(Volume a, Volume b, Simplex simplex) {
    for (cornerCount = 0; cornerCount < simplex.size; cornerCount++) {
      corners[cornerCount].set(simplex.corners[cornerCount]);
      onA[cornerCount].set(simplex.onA[cornerCount]);
    }
    for (; cornerCount < 4; cornerCount++) {
      first.setDifference(corners[Math.min(1, cornerCount - 1)], corners[0]);
      second.setDifference(corners[cornerCount - 1], corners[0]);
      across.setCross(first, second);
      if (across.normalize() == 0) {
        across.setPerpendicular(first);
      }
      double level = corners[0].dot(across);
      if (propose(a, b, across).dot(across) - level < TOLERANCE) {
        // Nothing lies beyond the origin this way, so the cores only touch.
        across.setScaled(-1, across);
        return false;
      }
    }
    first.setDifference(corners[1], corners[0]);
    second.setDifference(corners[2], corners[0]);
    across.setDifference(corners[3], corners[0]);
    int left = across.triple(first, second) > 0 ? 2 : 1;
    int right = 3 - left;
    across.normalize();
    faceCount = 0;
    return addFace(0, left, right)
        && addFace(0, 3, left)
        && addFace(left, 3, right)
        && addFace(right, 3, 0);
  }

  private Vector propose(Volume a, Volume b, Vector direction) {
    Vector corner = corners[cornerCount];
    a.support(direction, 1, onA[cornerCount]);
    b.support(direction, -1, corner);
    corner.setDifference(onA[cornerCount], corner);
    return corner;
  }

  private int nearestFace() {
    int nearest = 0;
    for (int face = 1; face < faceCount; face++) {
      if (heights[face] < heights[nearest]) {
        nearest = face;
      }
    }
    return nearest;
  }

  /** Replaces the faces that the proposed corner sees by a fan; false if rounding prevents it. */
  private boolean expand() {
    int apex = cornerCount++;
    horizonSize = 0;
    for (int face = faceCount - 1; face >= 0; face--) {
      if (corners[apex].dot(normals[face]) - heights[face] > COPLANAR) {
        for (int side = 0; side < 3; side++) {
          toggleEdge(faces[3 * face + side], faces[3 * face + (side + 1) % 3]);
        }
        faceCount--;
        normals[face].set(normals[faceCount]);
        heights[face] = heights[faceCount];
        System.arraycopy(faces, 3 * faceCount, faces, 3 * face, 3);
      }
    }
    for (int edge = 0; edge < horizonSize; edge += 2) {
      if (!addFace(horizon[edge], horizon[edge + 1], apex)) {
        return false;
      }
    }
    return horizonSize > 0;
  }

  /** An edge between two removed faces comes once in each direction, and cancels. */
  private void toggleEdge(int from, int to) {
    for (int edge = 0; edge < horizonSize; edge += 2) {
      if (horizon[edge] == to && horizon[edge + 1] == from) {
        horizon[edge + 1] = horizon[--horizonSize];
        horizon[edge] = horizon[--horizonSize];
        return;
      }
    }
    horizon[horizonSize++] = from;
    horizon[horizonSize++] = to;
  }

  private boolean addFace(int i, int j, int k) {
    if (faceCount == MOST_FACES) {
      return false;
    }
    first.setDifference(corners[j], corners[i]);
    second.setDifference(corners[k], corners[i]);
    Vector normal = normals[faceCount];
    normal.setCross(first, second);
    boolean hasArea = normal.normalize() > 0;
    heights[faceCount] = normal.dot(corners[i]);
    faces[3 * faceCount] = i;
    faces[3 * faceCount + 1] = j;
    faces[3 * faceCount + 2] = k;
    faceCount++;
    return hasArea;
  }

  /** The point of A behind the origin's projection on a face. */
  private void witness(int face, Vector out) {
    out.set(0, 0, 0);
    double total = 0;
    for (int side = 0; side < 3; side++) {
      Vector next = corners[faces[3 * face + (side + 1) % 3]];
      Vector last = corners[faces[3 * face + (side + 2) % 3]];
      double weight = normals[face].triple(next, last);
      out.setSum(out, weight, onA[faces[3 * face + side]]);
      total += weight;
    }
    if (total > 0) {
      out.setScaled(1 / total, out);
    } else {
      out.set(onA[faces[3 * face]]);
    }
  }

  private static Vector[] vectors(int count) {
    Vector[] vectors = new Vector[count];
    Arrays.setAll(vectors, i -> new Vector());
    return vectors;
  }
}
