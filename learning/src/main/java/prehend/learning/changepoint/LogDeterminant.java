package prehend.learning.changepoint;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** Scratch space for the log determinants of positive definite matrices of one size. */
final class LogDeterminant {
  private final CholeskyDecompositionInner_DDRM cholesky =
      new CholeskyDecompositionInner_DDRM(true);
  private final DMatrixRMaj factor;

  LogDeterminant(int size) {
    factor = new DMatrixRMaj(size, size);
  }

  /** Reads only the lower triangle of a matrix that is stored row by row. */
  double of(double[] matrix) {
    int size = factor.numRows;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        factor.data[j * size + i] = matrix[i * size + j];
      }
    }
    if (!cholesky.decompose(factor)) {
      throw new ArithmeticException("the samples are too large: scale the channels to variance 1");
    }
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += 2 * Math.log(factor.data[i * size + i]);
    }
    return sum;
  }
}
