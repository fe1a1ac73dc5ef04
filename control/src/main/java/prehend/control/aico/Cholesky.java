package prehend.control.aico;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** Solves small positive definite systems in place. */
final class Cholesky {
  private final CholeskyDecompositionInner_DDRM decomposition =
      new CholeskyDecompositionInner_DDRM(true);

  /** Overwrites a matrix with its lower factor; false if it is not positive definite. */
  boolean factor(DMatrixRMaj matrix) {
    return decomposition.decompose(matrix);
  }

  /** Overwrites the vector with the solution, and the matrix with its factor; false if none. */
  boolean solve(DMatrixRMaj matrix, double[] vector) {
    if (!factor(matrix)) {
      return false;
    }
    TriangularSolver_DDRM.solveL(matrix.data, vector, matrix.numCols);
    TriangularSolver_DDRM.solveTranL(matrix.data, vector, matrix.numCols);
    return true;
  }
}
