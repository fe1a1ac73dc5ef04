package prehend.control.aico;

import org.ejml.data.DMatrixRMaj;

/**
 * The factor L of a small positive definite matrix LLᵀ. AICO spends its time here, and at these
 * sizes loops that keep several sums in registers are a few times faster than a general library.
 */
final class Cholesky {
  /** Row i holds L up to the diagonal, and there its reciprocal. */
  private final double[][] lower;

  Cholesky(int size) {
    lower = new double[size][size];
  }

  /** Where to write the lower triangle of the matrix, before {@link #factor()}. */
  double[] row(int index) {
    return lower[index];
  }

  /** Factors the top left corner of a matrix; false if it is not positive definite. */
  boolean factor(DMatrixRMaj matrix) {
    for (int i = 0; i < lower.length; i++) {
      System.arraycopy(matrix.data, i * matrix.numCols, lower[i], 0, i + 1);
    }
    return factor();
  }

  /** Factors what was written to the rows; false if it is not positive definite. */
  boolean factor() {
    for (int j = 0; j < lower.length; j++) {
      double[] pivot = lower[j];
      double square = pivot[j] - dot(pivot, pivot, j);
      if (!(square > 0 && square < Double.POSITIVE_INFINITY)) {
        return false;
      }
      pivot[j] = 1 / Math.sqrt(square);
      eliminate(j, lower, j + 1);
    }
    return true;
  }

  /** Overwrites each vector b with L⁻¹b. */
  void whiten(double[][] vectors) {
    for (int j = 0; j < lower.length; j++) {
      eliminate(j, vectors, 0);
    }
  }

  /** Overwrites b, the start of a vector, with the solution x of LLᵀx = b. */
  void solve(double[] vector) {
    for (int j = 0; j < lower.length; j++) {
      vector[j] = (vector[j] - dot(lower[j], vector, j)) * lower[j][j];
    }
    for (int j = lower.length - 1; j >= 0; j--) {
      double[] pivot = lower[j];
      double x = vector[j] * pivot[j];
      vector[j] = x;
      for (int k = 0; k < j; k++) {
        vector[k] -= x * pivot[k];
      }
    }
  }

  static double dot(double[] first, double[] second, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += first[k] * second[k];
    }
    return sum;
  }

  /** Step j of forward substitution, for the vectors from one on. */
  private void eliminate(int j, double[][] vectors, int from) {
    double[] pivot = lower[j];
    int next = from;
    for (; next + 4 <= vectors.length; next += 4) {
      double[] a = vectors[next];
      double[] b = vectors[next + 1];
      double[] c = vectors[next + 2];
      double[] d = vectors[next + 3];
      double restA = a[j];
      double restB = b[j];
      double restC = c[j];
      double restD = d[j];
      for (int k = 0; k < j; k++) {
        restA -= pivot[k] * a[k];
        restB -= pivot[k] * b[k];
        restC -= pivot[k] * c[k];
        restD -= pivot[k] * d[k];
      }
      a[j] = restA * pivot[j];
      b[j] = restB * pivot[j];
      c[j] = restC * pivot[j];
      d[j] = restD * pivot[j];
    }
    for (; next < vectors.length; next++) {
      vectors[next][j] = (vectors[next][j] - dot(pivot, vectors[next], j)) * pivot[j];
    }
  }
}
