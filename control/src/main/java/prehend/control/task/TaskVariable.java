package prehend.control.task;

import prehend.core.model.Kinematics;

/**
 * A feature y = φ(q) of the posture, with its Jacobian. {@link TaskVariables} has the paper's;
 * implement this for your own. An instance may keep scratch data, so it serves one thread.
 */
@FunctionalInterface
public interface TaskVariable {
  /** Adds one row for each component of y at the kinematics' current posture. */
  void evaluate(Kinematics kinematics, TaskRows rows);
}
