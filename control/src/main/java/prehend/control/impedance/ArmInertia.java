package prehend.control.impedance;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import prehend.core.geometry.Transform;
import prehend.core.model.Inertia;
import prehend.core.model.Link;

/** An arm's mass matrix M, and the inertia Λ that it shows at its tool. */
final class ArmInertia {
  /** URDF has no rotors. A geared one adds at least this, and too little is the safe side. */
  static final double ROTOR = 0.01;

  /** Added to Λ⁻¹, so that Λ stays below 1000 kg at a singular posture. */
  private static final double LEAST_MOBILITY = 1e-3;

  final DMatrixRMaj mass;

  /** Λ⁻¹ = J M⁻¹ Jᵀ. */
  final DMatrixRMaj mobility = new DMatrixRMaj(6, 6);

  private final ToolState tool;
  private final Inertia[] inertias;
  private final Transform[] linkFromCentre;
  private final Transform worldFromCentre = new Transform();
  private final DMatrixRMaj linkJacobian;
  private final DMatrixRMaj spins;
  private final DMatrixRMaj massFactor;
  private final DMatrixRMaj whitened;
  private final DMatrixRMaj mobilityFactor = new DMatrixRMaj(6, 6);
  private final double[] row;
  private final CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM();

  ArmInertia(ToolState tool) {
    this.tool = tool;
    int n = tool.arm.size();
    inertias = tool.kinematics.model().links().stream().map(Link::inertia).toArray(Inertia[]::new);
    linkFromCentre = new Transform[inertias.length];
    for (int link = 0; link < inertias.length; link++) {
      linkFromCentre[link] = Transform.of(inertias[link].linkFromCentre());
    }
    mass = new DMatrixRMaj(n, n);
    massFactor = new DMatrixRMaj(n, n);
    linkJacobian = new DMatrixRMaj(6, n);
    spins = new DMatrixRMaj(n, 3);
    whitened = new DMatrixRMaj(6, n);
    row = new double[n];
  }

  /** Follows the tool state's last update. */
  void update() {
    int n = row.length;
    mass.zero();
    for (int link = 1; link < inertias.length; link++) {
      if (inertias[link].mass() > 0) {
        addLink(link);
      }
    }
    for (int joint = 0; joint < n; joint++) {
      mass.add(joint, joint, ROTOR);
    }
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

  private void addLink(int link) {
    Inertia inertia = inertias[link];
    int n = row.length;
    tool.jacobianOf(link, inertia.linkFromCentre().position(), linkJacobian);
    worldFromCentre.setProduct(tool.kinematics.worldFromLink(link), linkFromCentre[link]);
    double[] j = linkJacobian.data;
    for (int a = 0; a < n; a++) {
      for (int axis = 0; axis < 3; axis++) {
        spins.unsafe_set(
            a, axis, worldFromCentre.rotatedBack(axis, j[3 * n + a], j[4 * n + a], j[5 * n + a]));
      }
    }
    double[] s = spins.data;
    for (int a = 0; a < n; a++) {
      double x = s[3 * a];
      double y = s[3 * a + 1];
      double z = s[3 * a + 2];
      double lx = inertia.ixx() * x + inertia.ixy() * y + inertia.ixz() * z;
      double ly = inertia.ixy() * x + inertia.iyy() * y + inertia.iyz() * z;
      double lz = inertia.ixz() * x + inertia.iyz() * y + inertia.izz() * z;
      for (int b = 0; b < n; b++) {
        double linear = j[a] * j[b] + j[n + a] * j[n + b] + j[2 * n + a] * j[2 * n + b];
        mass.data[a * n + b] +=
            inertia.mass() * linear + lx * s[3 * b] + ly * s[3 * b + 1] + lz * s[3 * b + 2];
      }
    }
  }
}
