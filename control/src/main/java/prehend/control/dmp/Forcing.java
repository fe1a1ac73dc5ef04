package prehend.control.dmp;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The learned term f: the phase times a weighted mean of Gaussians, evenly spaced in time. */
final class Forcing {
  /** A Gaussian farther away than this many spacings is left out. */
  private static final int REACH = 3;

  /** Each Gaussian is the last times a ratio, and each ratio is the last times this. */
  private static final double RATIO_STEP = Math.exp(-2);

  private static final double RIDGE = 1e-12;

  private final double[][] weights;

  /** The weights are indexed by basis function, then by dimension. */
  Forcing(double[][] weights, int dimensions) {
    if (weights.length < 2 || Arrays.stream(weights).anyMatch(row -> row.length != dimensions)) {
      throw new IllegalArgumentException("need two or more rows of " + dimensions + " weights");
    }
    this.weights = copy(weights);
  }

  /**
   * Fits the forcing that makes the transformation system follow a demonstration from rest to rest.
   *
   * @param toGoal at each of the evenly spaced samples, the goal less the state
   * @param moves at each sample but the last, the next state less this one
   * @return the weights
   */
  static double[][] fit(double[][] toGoal, double[][] moves, int bases) {
    if (bases < 2 || toGoal.length < 2) {
      throw new IllegalArgumentException("a fit needs two samples and two basis functions");
    }
    int last = toGoal.length - 1;
    int dimensions = toGoal[0].length;
    DMatrixRMaj normal = new DMatrixRMaj(bases, bases);
    DMatrixRMaj moments = new DMatrixRMaj(bases, dimensions);
    Forcing unit = new Forcing(identity(bases), bases);
    double[] basis = new double[bases];
    for (int t = 0; t <= last; t++) {
      double progress = t / (double) last;
      double phase = Canonical.phase(progress);
      unit.evaluate(progress, phase, basis);
      accumulate(basis, basis, normal);
      double[] wanted = new double[dimensions];
      for (int d = 0; d < dimensions; d++) {
        double before = t == 0 ? 0 : moves[t - 1][d] * last;
        double after = t == last ? 0 : moves[t][d] * last;
        double velocity = (before + after) / 2;
        wanted[d] =
            Canonical.forcing(toGoal[t][d], toGoal[0][d], velocity, phase, (after - before) * last);
      }
      accumulate(basis, wanted, moments);
    }
    for (int i = 0; i < bases; i++) {
      normal.add(i, i, RIDGE);
    }
    DMatrixRMaj solution = new DMatrixRMaj(bases, dimensions);
    if (!CommonOps_DDRM.solve(normal, moments, solution)) {
      throw new IllegalArgumentException("a demonstration must be finite");
    }
    return solution.get2DData();
  }

  /** Overwrites {@code out} with f. Past the end it fades with the phase. */
  void evaluate(double progress, double phase, double[] out) {
    double place = Math.min(1, progress) * (weights.length - 1);
    int first = Math.max(0, (int) Math.round(place) - REACH);
    int last = Math.min(weights.length - 1, (int) Math.round(place) + REACH);
    double gaussian = 1;
    double ratio = Math.exp(2 * (place - first) - 1);
    double total = 0;
    Arrays.fill(out, 0);
    for (int i = first; i <= last; i++) {
      double[] row = weights[i];
      for (int d = 0; d < out.length; d++) {
        out[d] += gaussian * row[d];
      }
      total += gaussian;
      gaussian *= ratio;
      ratio *= RATIO_STEP;
    }
    double scale = phase / total;
    for (int d = 0; d < out.length; d++) {
      out[d] *= scale;
    }
  }

  double[][] weights() {
    return copy(weights);
  }

  private static void accumulate(double[] left, double[] right, DMatrixRMaj sum) {
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j < right.length && left[i] != 0; j++) {
        sum.add(i, j, left[i] * right[j]);
      }
    }
  }

  private static double[][] identity(int size) {
    return CommonOps_DDRM.identity(size).get2DData();
  }

  private static double[][] copy(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }
}
