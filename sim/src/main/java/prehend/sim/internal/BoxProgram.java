package prehend.sim.internal;

import java.util.Arrays;

/**
 * Minimises ½ xᵀ A x − bᵀ x between bounds by an active-set method. Each solve starts from the
 * bounds that held in the last, so a problem that has hardly changed takes one factorisation.
 */
final class BoxProgram {
  /** Until this round every violated bound is taken at once, which is quick but may cycle. */
  private static final int BOLD_ROUNDS = 4;

  private static final int MOST_ROUNDS = 60;

  /** A slope smaller than this does not free a variable. */
  private static final double LEVEL = 1e-11;

  /** A solution, which is also the guess for the next. */
  static final class Point {
    final double[] values;

    /** −1 at the lower bound, 1 at the upper, and 0 between them. */
    private final int[] sides;

    Point(int capacity) {
      values = new double[capacity];
      sides = new int[capacity];
    }

    /** For when the variables from this one on have changed their meaning. */
    void forget(int from) {
      Arrays.fill(values, from, values.length, 0);
      Arrays.fill(sides, from, sides.length, 0);
    }
  }

  /** Symmetric and positive definite. */
  final double[][] matrix;

  final double[] target;
  final double[] lower;
  final double[] upper;

  private double[] solution = {};
  private int[] side = {};
  private final int[] free;
  private final double[][] factor;
  private final double[] candidate;
  private int freeCount;
  private int factored;

  BoxProgram(int capacity) {
    matrix = new double[capacity][capacity];
    factor = new double[capacity][capacity];
    target = new double[capacity];
    lower = new double[capacity];
    upper = new double[capacity];
    candidate = new double[capacity];
    free = new int[capacity];
  }

  /** Must be called whenever the matrix has been overwritten. */
  void matrixChanged() {
    factored = 0;
  }

  /** Solves for the first {@code count} of these variables alone, or gives up and says false. */
  boolean solve(int[] variables, int count, Point point) {
    solution = point.values;
    side = point.sides;
    for (int k = 0; k < count; k++) {
      int i = variables[k];
      if (Double.isInfinite(side[i] < 0 ? lower[i] : upper[i])) {
        side[i] = 0;
      }
      solution[i] = side[i] == 0 ? clamp(i, solution[i]) : side[i] < 0 ? lower[i] : upper[i];
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (!minimiseOverFree(variables, count)) {
        return false;
      }
      boolean blocked = round < BOLD_ROUNDS ? leap() : advance();
      if (!blocked && !release(variables, count)) {
        return true;
      }
    }
    return false;
  }

  private boolean minimiseOverFree(int[] variables, int count) {
    freeCount = 0;
    for (int k = 0; k < count; k++) {
      int i = variables[k];
      if (side[i] == 0 && lower[i] < upper[i]) {
        // The factor's rows stay valid as far as the list of free variables stays the same.
        factored = free[freeCount] == i ? factored : Math.min(factored, freeCount);
        candidate[freeCount] = target[i];
        free[freeCount++] = i;
      }
    }
    for (int k = 0; k < count; k++) {
      int i = variables[k];
      if (side[i] != 0 && solution[i] != 0) {
        for (int f = 0; f < freeCount; f++) {
          candidate[f] -= matrix[i][free[f]] * solution[i];
        }
      }
    }
    for (; factored < freeCount; factored++) {
      if (!factorRow(factored)) {
        return false;
      }
    }
    substitute();
    return true;
  }

  /** One row of the Cholesky factor, whose diagonal is kept inverted. */
  private boolean factorRow(int f) {
    double[] row = factor[f];
    double[] entries = matrix[free[f]];
    for (int g = 0; g < f; g++) {
      row[g] = (entries[free[g]] - dot(row, factor[g], g)) * factor[g][g];
    }
    double pivot = entries[free[f]] - dot(row, row, f);
    row[f] = 1 / Math.sqrt(pivot);
    return pivot > 0;
  }

  private void substitute() {
    for (int f = 0; f < freeCount; f++) {
      candidate[f] = (candidate[f] - dot(factor[f], candidate, f)) * factor[f][f];
    }
    for (int f = freeCount - 1; f >= 0; f--) {
      double[] row = factor[f];
      double value = candidate[f] * row[f];
      candidate[f] = value;
      for (int g = 0; g < f; g++) {
        candidate[g] -= value * row[g];
      }
    }
  }

  /** Goes to the candidate as far as each bound allows, and tells whether any was in the way. */
  private boolean leap() {
    boolean blocked = false;
    for (int f = 0; f < freeCount; f++) {
      int i = free[f];
      solution[i] = clamp(i, candidate[f]);
      side[i] = (int) Math.signum(candidate[f] - solution[i]);
      blocked |= side[i] != 0;
    }
    return blocked;
  }

  /** Goes straight towards the candidate up to the first bound, which always lowers the cost. */
  private boolean advance() {
    double share = 1;
    for (int f = 0; f < freeCount; f++) {
      share = Math.min(share, room(f));
    }
    for (int f = 0; f < freeCount; f++) {
      int i = free[f];
      if (share < 1 && room(f) == share) {
        side[i] = candidate[f] < lower[i] ? -1 : 1;
        solution[i] = clamp(i, candidate[f]);
      } else {
        solution[i] = clamp(i, solution[i] + share * (candidate[f] - solution[i]));
      }
    }
    return share < 1;
  }

  private double room(int f) {
    int i = free[f];
    double reached = clamp(i, candidate[f]);
    return reached == candidate[f] ? 1 : (reached - solution[i]) / (candidate[f] - solution[i]);
  }

  /** Frees the variables whose bounds hold the cost up, and tells whether there were any. */
  private boolean release(int[] variables, int count) {
    boolean any = false;
    for (int k = 0; k < count; k++) {
      int i = variables[k];
      if (side[i] != 0 && lower[i] < upper[i]) {
        double slope = -target[i];
        for (int l = 0; l < count; l++) {
          slope += matrix[i][variables[l]] * solution[variables[l]];
        }
        if (slope * side[i] > LEVEL) {
          side[i] = 0;
          any = true;
        }
      }
    }
    return any;
  }

  private double clamp(int i, double value) {
    return value < lower[i] ? lower[i] : value > upper[i] ? upper[i] : value;
  }

  /** Two sums, because the compiler may not reorder one. */
  private static double dot(double[] a, double[] b, int length) {
    double even = 0;
    double odd = 0;
    int k = 0;
    for (; k + 1 < length; k += 2) {
      even += a[k] * b[k];
      odd += a[k + 1] * b[k + 1];
    }
    return k < length ? even + odd + a[k] * b[k] : even + odd;
  }
}
