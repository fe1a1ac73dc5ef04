package prehend.control.impedance;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import prehend.core.model.MassMatrix;

/** An arm's mass matrix M, and the inertia Λ that it shows at its tool. */
final class ArmInertia {
  /** Added to Λ⁻¹, so that Λ stays below 1000 kg at a singular posture. */
  private static final double LEAST_MOBILITY = 1e-3;

  final DMatrixRMaj mass;

  /** Λ⁻¹ = J M⁻¹ Jᵀ. */
  final DMatrixRMaj mobility = new DMatrixRMaj(6, 6);

  private final ToolState tool;
  private final MassMatrix massMatrix;
  private final DMatrixRMaj massFactor;
  private final DMatrixRMaj whitened;
  private final DMatrixRMaj mobilityFactor = new DMatrixRMaj(6, 6);
  private final double[] row;
  private final CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM();

  ArmInertia(ToolState tool) {
    this.tool = tool;
    int n = tool.arm.size();
    massMatrix = new MassMatrix(tool.kinematics, tool.arm.dofs());
    mass = new DMatrixRMaj(n, n);
    massFactor = new DMatrixRMaj(n, n);
    whitened = new DMatrixRMaj(6, n);
    row = new double[n];
  }

  /** Follows the tool state's last update. */
  void update() {
    int n = row.length;
    massMatrix.compute(mass);
    massFactor.setTo(mass);
    cholesky.decompose(massFactor);
    for (int axis = 0; axis < 6; axis++) {
      System.arraycopy(tool.jacobian.data, axis * n, row, 0, n);
      TriangularSolver_DDRM.solveL(massFactor.data, row, n);
      System.arraycopy(row, 0, whitened.data, axis * n, n);
    }
    CommonOps_DDRM.multOuter(whitened, mobility);
    mobilityFactor.setTo(mobility);
    for (int axis = 0; axis < 6; axis++) {
      mobilityFactor.add(axis, axis, LEAST_MOBILITY);
    }
    cholesky.decompose(mobilityFactor);
  }

  /** Overwrites an acceleration of the tool with the wrench that causes it. */
  void toWrench(double[] acceleration) {
    TriangularSolver_DDRM.solveL(mobilityFactor.data, acceleration, 6);
    TriangularSolver_DDRM.solveTranL(mobilityFactor.data, acceleration, 6);
  }
}
