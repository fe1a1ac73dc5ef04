package prehend.control.path;

import java.util.Arrays;
import prehend.control.collision.Proximities;
import prehend.core.model.Kinematics;

/** Pushes a posture out of collision, so that a tree slides along the walls of a narrow passage. */
final class Retraction {
  private static final int MOST_PUSHES = 6;

  /** How far beyond the surface a push aims [m]. */
  private static final double CLEARANCE = 0.004;

  /** Keeps a push finite where no joint changes the distance [m²/rad²]. */
  private static final double DAMPING = 1e-4;

  private final Proximities near;
  private final Kinematics kinematics;
  private final double[] gradient;

  Retraction(Proximities near, Kinematics kinematics) {
    this.near = near;
    this.kinematics = kinematics;
    gradient = new double[kinematics.model().dofCount()];
  }

  /** Moves {@code q} by Newton steps on its deepest overlap; true if it ends up free. */
  boolean free(double[] q, JointSpace space) {
    kinematics.update(q);
    for (int push = 0; push < MOST_PUSHES; push++) {
      int count = near.find(kinematics, CLEARANCE / 2);
      if (count == 0) {
        return true;
      }
      int deepest = 0;
      for (int i = 1; i < count; i++) {
        deepest = near.distance(i) < near.distance(deepest) ? i : deepest;
      }
      Arrays.fill(gradient, 0);
      near.addGradient(deepest, kinematics, 1, gradient, 0);
      double squared = DAMPING;
      for (int dof : space.dofs()) {
        squared += gradient[dof] * gradient[dof];
      }
      double scale = (CLEARANCE - near.distance(deepest)) / squared;
      for (int dof : space.dofs()) {
        q[dof] = space.clamp(dof, q[dof] + scale * gradient[dof]);
      }
      kinematics.update(q);
    }
    return near.isFree(kinematics);
  }
}
