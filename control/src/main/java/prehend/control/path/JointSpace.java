package prehend.control.path;

import java.util.random.RandomGenerator;
import prehend.core.model.Joint;
import prehend.core.model.RobotModel;

/** The box of joint vectors in which one search takes place. */
final class JointSpace {
  /** A joint is tried at most this far beyond its start and goal, whatever its limits [rad]. */
  private static final double WIDEST_DETOUR = 2 * Math.PI;

  private final double[] start;
  private final double[] goal;
  private final int[] dofs;
  private final double[] lower;
  private final double[] upper;

  JointSpace(RobotModel model, int[] dofs, double[] start, double[] goal) {
    this.start = start;
    this.goal = goal;
    this.dofs = dofs;
    lower = start.clone();
    upper = start.clone();
    for (int dof : dofs) {
      Joint.Limits limits = model.dofs().get(dof).limits();
      lower[dof] = limits.clamp(Math.min(start[dof], goal[dof]) - WIDEST_DETOUR);
      upper[dof] = limits.clamp(Math.max(start[dof], goal[dof]) + WIDEST_DETOUR);
    }
  }

  double[] start() {
    return start;
  }

  double[] goal() {
    return goal;
  }

  int[] dofs() {
    return dofs;
  }

  double[] sample(RandomGenerator random) {
    double[] q = start.clone();
    for (int dof : dofs) {
      q[dof] = lower[dof] + random.nextDouble() * (upper[dof] - lower[dof]);
    }
    return q;
  }

  /** A sample whose distance from the centre is about the radius. */
  double[] sampleAround(double[] centre, double radius, RandomGenerator random) {
    double[] q = centre.clone();
    double spread = radius * Math.sqrt(3.0 / dofs.length);
    for (int dof : dofs) {
      q[dof] = clamp(dof, q[dof] + spread * (2 * random.nextDouble() - 1));
    }
    return q;
  }

  double clamp(int dof, double position) {
    return Math.max(lower[dof], Math.min(upper[dof], position));
  }
}
