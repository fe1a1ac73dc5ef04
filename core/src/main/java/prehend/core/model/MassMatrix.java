package prehend.core.model;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import prehend.core.geometry.Transform;

/** The mass matrix of some of a robot's joints, the others being locked. One for each thread. */
public final class MassMatrix {
  /** URDF has no rotors. A geared one adds at least this, and too little is the safe side. */
  public static final double ROTOR = 0.01;

  private final Kinematics kinematics;
  private final int[] dofs;
  private final Inertia[] inertias;
  private final Transform[] linkFromCentre;
  private final Transform worldFromCentre = new Transform();
  private final DMatrixRMaj wholeJacobian;
  private final double[] jacobian;
  private final double[] spins;

  /** Rows and columns follow the order of {@code dofs}. */
  public MassMatrix(Kinematics kinematics, List<Integer> dofs) {
    this.kinematics = kinematics;
    this.dofs = dofs.stream().mapToInt(Integer::intValue).toArray();
    inertias = kinematics.model().links().stream().map(Link::inertia).toArray(Inertia[]::new);
    linkFromCentre = new Transform[inertias.length];
    for (int link = 0; link < inertias.length; link++) {
      linkFromCentre[link] = Transform.of(inertias[link].linkFromCentre());
    }
    wholeJacobian = new DMatrixRMaj(6, kinematics.model().dofCount());
    jacobian = new double[6 * dofs.size()];
    spins = new double[3 * dofs.size()];
  }

  /** Overwrites a matrix with the mass matrix at the kinematics' last update. */
  public void compute(DMatrixRMaj mass) {
    mass.reshape(dofs.length, dofs.length);
    mass.zero();
    for (int link = 1; link < inertias.length; link++) {
      if (inertias[link].mass() > 0) {
        follow(link);
        add(inertias[link], mass);
      }
    }
    for (int joint = 0; joint < dofs.length; joint++) {
      mass.add(joint, joint, ROTOR);
    }
  }

  /** How each joint moves a link's centre of mass, and turns it about the axes of its inertia. */
  private void follow(int link) {
    int n = dofs.length;
    double[] j = jacobian;
    kinematics.jacobian(link, inertias[link].linkFromCentre().position(), wholeJacobian);
    worldFromCentre.setProduct(kinematics.worldFromLink(link), linkFromCentre[link]);
    for (int a = 0; a < n; a++) {
      for (int row = 0; row < 6; row++) {
        j[row * n + a] = wholeJacobian.unsafe_get(row, dofs[a]);
      }
      for (int axis = 0; axis < 3; axis++) {
        spins[3 * a + axis] =
            worldFromCentre.rotatedBack(axis, j[3 * n + a], j[4 * n + a], j[5 * n + a]);
      }
    }
  }

  private void add(Inertia inertia, DMatrixRMaj mass) {
    int n = dofs.length;
    double[] j = jacobian;
    double[] s = spins;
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
