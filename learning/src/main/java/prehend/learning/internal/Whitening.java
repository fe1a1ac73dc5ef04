package prehend.learning.internal;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** The inverse of a covariance's Cholesky factor, which makes a deviation standard normal. */
public final class Whitening {
  private final int size;

  /** The lower triangle, row by row. */
  private final double[] packed;

  /** The covariance must be positive definite. */
  public Whitening(double[][] covariance) {
    size = covariance.length;
    DMatrixRMaj factor = new DMatrixRMaj(covariance);
    if (!new CholeskyDecompositionInner_DDRM(true).decompose(factor)) {
      throw new IllegalArgumentException("the covariance is not positive definite");
    }
    TriangularSolver_DDRM.invertLower(factor.data, size);
    packed = new double[size * (size + 1) / 2];
    for (int row = 0; row < size; row++) {
      System.arraycopy(factor.data, row * size, packed, row * (row + 1) / 2, row + 1);
    }
  }

  /** Overwrites {@code white} with the whitened deviation. */
  public void apply(double[] deviation, double[] white) {
    for (int row = 0; row < size; row++) {
      white[row] = component(row, deviation);
    }
  }

  /** The squared Mahalanobis distance, or some value above the bound if it is above the bound. */
  public double squaredDistance(double[] deviation, double bound) {
    double sum = 0;
    for (int row = 0; row < size && sum <= bound; row++) {
      double white = component(row, deviation);
      sum += white * white;
    }
    return sum;
  }

  /** The logarithm of the covariance's determinant. */
  public double logDeterminant() {
    double sum = 0;
    for (int row = 0; row < size; row++) {
      sum -= 2 * Math.log(entry(row, row));
    }
    return sum;
  }

  /** An entry of the lower triangle. */
  public double entry(int row, int column) {
    return packed[row * (row + 1) / 2 + column];
  }

  private double component(int row, double[] deviation) {
    int start = row * (row + 1) / 2;
    double sum = 0;
    for (int column = 0; column <= row; column++) {
      sum += packed[start + column] * deviation[column];
    }
    return sum;
  }
}
