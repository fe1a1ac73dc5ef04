package prehend.control.internal;

import java.util.Arrays;
import java.util.List;
import prehend.core.model.RobotModel;

/** Checks of the joints that a caller names. Each gives its argument back. */
public final class JointArguments {
  private JointArguments() {}

  /** A whole joint vector of a model. */
  public static double[] posture(String what, RobotModel model, double[] q) {
    if (q.length != model.dofCount() || !Arrays.stream(q).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          what + " needs " + model.dofCount() + " finite positions, got " + Arrays.toString(q));
    }
    return q;
  }

  /** Indices into a model's joint vector. */
  public static List<Integer> dofs(RobotModel model, List<Integer> dofs) {
    if (dofs.stream().anyMatch(dof -> dof < 0 || dof >= model.dofCount())) {
      throw new IllegalArgumentException(
          "dofs must be from 0 to " + (model.dofCount() - 1) + ", got " + dofs);
    }
    return dofs;
  }
}
