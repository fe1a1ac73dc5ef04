package prehend.sim.internal;

import java.util.Arrays;

/**
 * A positive definite matrix H of 6×6 blocks, one for each body and one for each joint of a forest.
 * Eliminating the leaves first factors it as L Lᵀ in linear time, with no fill (Baraff 1996). A set
 * of bodies is a mask of bits, and a vector has six numbers for each body.
 */
final class TreeMatrix {
  static final int MOST_BODIES = Long.SIZE;

  private final int[] parents;
  private final long[] lineage;

  /** Each body's lower triangle; after factoring, its part of L with the diagonal inverted. */
  private final double[][] own;

  /** The block in a body's rows and its parent's columns; after factoring, L⁻¹ times that. */
  private final double[][] shared;

  /** Parents come before their children, and a root's is −1. */
  TreeMatrix(int[] parents) {
    this.parents = parents.clone();
    lineage = new long[parents.length];
    own = new double[parents.length][36];
    shared = new double[parents.length][36];
    for (int body = 0; body < parents.length; body++) {
      lineage[body] = 1L << body | (parents[body] < 0 ? 0 : lineage[parents[body]]);
    }
  }

  /** A body and all that carry it. */
  long lineage(int body) {
    return lineage[body];
  }

  /** Starts a body's blocks anew from its mass and its inertia, row by row. */
  void setMass(int body, double mass, double[] inertia) {
    double[] block = own[body];
    Arrays.fill(block, 0);
    Arrays.fill(shared[body], 0);
    for (int i = 0; i < 3; i++) {
      block[7 * i] = mass;
      System.arraycopy(inertia, 3 * i, block, 6 * i + 21, 3);
    }
  }

  /** Adds weight · jᵀ j, where j is twelve numbers: six for a body, then six for its parent. */
  void addSpring(int body, double weight, double[] j, int at) {
    addOuter(own[body], weight, j, at, at);
    if (parents[body] >= 0) {
      addOuter(own[parents[body]], weight, j, at + 6, at + 6);
      addOuter(shared[body], weight, j, at, at + 6);
    }
  }

  void factor(long bodies) {
    for (long left = bodies; left != 0; left &= ~Long.highestOneBit(left)) {
      int body = last(left);
      double[] block = own[body];
      for (int i = 0; i < 6; i++) {
        for (int j = 0; j <= i; j++) {
          double sum = block[6 * i + j];
          for (int k = 0; k < j; k++) {
            sum -= block[6 * i + k] * block[6 * j + k];
          }
          block[6 * i + j] = i == j ? 1 / Math.sqrt(sum) : sum * block[7 * j];
        }
      }
      if (parents[body] >= 0) {
        for (int i = 0; i < 6; i++) {
          divide(block, shared[body], i, 6);
        }
        for (int i = 0; i < 36; i += 6) {
          addOuter(own[parents[body]], -1, shared[body], i, i);
        }
      }
    }
  }

  /** Overwrites a vector with L⁻¹ times it. The bodies must include all that carry them. */
  void forward(long bodies, double[] v) {
    for (long left = bodies; left != 0; left &= ~Long.highestOneBit(left)) {
      int body = last(left);
      int at = 6 * body;
      divide(own[body], v, at, 1);
      if (parents[body] >= 0) {
        double[] c = shared[body];
        double v0 = v[at];
        double v1 = v[at + 1];
        double v2 = v[at + 2];
        double v3 = v[at + 3];
        double v4 = v[at + 4];
        double v5 = v[at + 5];
        int up = 6 * parents[body];
        for (int i = 0; i < 6; i++) {
          v[up + i] -=
              (c[i] * v0 + c[i + 6] * v1 + c[i + 12] * v2)
                  + (c[i + 18] * v3 + c[i + 24] * v4 + c[i + 30] * v5);
        }
      }
    }
  }

  /** Overwrites a vector with L⁻ᵀ times it. */
  void backward(long bodies, double[] v) {
    for (long left = bodies; left != 0; left &= left - 1) {
      int body = Long.numberOfTrailingZeros(left);
      int at = 6 * body;
      for (int i = 5; i >= 0; i--) {
        double sum = v[at + i];
        for (int k = 0; k < 6 && parents[body] >= 0; k++) {
          sum -= shared[body][6 * i + k] * v[6 * parents[body] + k];
        }
        for (int k = i + 1; k < 6; k++) {
          sum -= own[body][6 * k + i] * v[at + k];
        }
        v[at + i] = sum * own[body][7 * i];
      }
    }
  }

  /** The product of two vectors over some bodies. */
  static double dot(long bodies, double[] a, double[] b) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (long left = bodies; left != 0; left &= left - 1) {
      int i = 6 * Long.numberOfTrailingZeros(left);
      x += a[i] * b[i] + a[i + 3] * b[i + 3];
      y += a[i + 1] * b[i + 1] + a[i + 4] * b[i + 4];
      z += a[i + 2] * b[i + 2] + a[i + 5] * b[i + 5];
    }
    return x + y + z;
  }

  private static int last(long bodies) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(bodies);
  }

  /** Forward substitution with a factored block, on six numbers that lie a stride apart. */
  private static void divide(double[] l, double[] v, int at, int stride) {
    double a = v[at] * l[0];
    double b = (v[at + stride] - l[6] * a) * l[7];
    double c = (v[at + 2 * stride] - l[12] * a - l[13] * b) * l[14];
    double d = (v[at + 3 * stride] - l[18] * a - l[19] * b - l[20] * c) * l[21];
    double e = (v[at + 4 * stride] - l[24] * a - l[25] * b - l[26] * c - l[27] * d) * l[28];
    double f = v[at + 5 * stride] - l[30] * a - l[31] * b - l[32] * c - l[33] * d - l[34] * e;
    v[at] = a;
    v[at + stride] = b;
    v[at + 2 * stride] = c;
    v[at + 3 * stride] = d;
    v[at + 4 * stride] = e;
    v[at + 5 * stride] = f * l[35];
  }

  private static void addOuter(double[] block, double weight, double[] v, int rows, int columns) {
    double c0 = v[columns];
    double c1 = v[columns + 1];
    double c2 = v[columns + 2];
    double c3 = v[columns + 3];
    double c4 = v[columns + 4];
    double c5 = v[columns + 5];
    for (int i = 0; i < 6; i++) {
      double scale = weight * v[rows + i];
      block[6 * i] += scale * c0;
      block[6 * i + 1] += scale * c1;
      block[6 * i + 2] += scale * c2;
      block[6 * i + 3] += scale * c3;
      block[6 * i + 4] += scale * c4;
      block[6 * i + 5] += scale * c5;
    }
  }
}
