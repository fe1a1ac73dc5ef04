package prehend.control.grasp;

import java.util.ArrayList;
import java.util.List;
import prehend.control.aico.PostureSolver;
import prehend.control.aico.PostureSolver.Solution;
import prehend.control.task.Task;
import prehend.control.task.TaskSet;
import prehend.control.task.TaskVariables;
import prehend.core.model.RobotModel;

/** Finds postures of an arm that works from above: elbow up, clear of limits, near to ready. */
final class ArmPostures {
  private static final double POSE_PRECISION = 1e5;
  private static final double LIMIT_PRECISION = 1;
  private static final double HABIT_PRECISION = 0.05;

  private final RobotModel model;
  private final List<Integer> arm;
  private final double[] ready;

  ArmPostures(RobotModel model, List<Integer> arm, double[] ready) {
    this.model = model;
    this.arm = arm;
    this.ready = ready;
  }

  /** A whole joint vector with the hand high above the middle of the table, pointing down. */
  double[] ready() {
    return ready.clone();
  }

  /**
   * The posture for a target. The search starts from a whole joint vector, whose other joints stay,
   * and if that leads nowhere, from the ready posture.
   */
  Solution solve(HandTarget target, double[] from, List<Task> more) {
    TaskSet tasks = tasks(target, from, more);
    Solution near = PostureSolver.solve(tasks, from);
    if (near.violated().isEmpty()) {
      return near;
    }
    Solution fresh = PostureSolver.solve(tasks, ready);
    return fresh.violated().isEmpty() ? fresh : near;
  }

  /** The least time [s] in which the arm gets from one whole joint vector to another. */
  double travelTime(double[] from, double[] to) {
    return arm.stream()
        .mapToDouble(dof -> Math.abs(to[dof] - from[dof]) / model.dofs().get(dof).limits().speed())
        .max()
        .orElse(0);
  }

  /** Conditions y_LIM. */
  Task withinLimits(double precision) {
    return Task.on("a joint limit", TaskVariables.limits(model, arm, TaskVariables.LIMIT_MARGIN))
        .precision(precision)
        .within(1);
  }

  /** Conditions the arm's joints on their entries in a whole joint vector. */
  Task near(double[] posture, double precision) {
    return Task.on("posture", TaskVariables.joints(arm))
        .target(arm.stream().mapToDouble(dof -> posture[dof]).toArray())
        .precision(precision);
  }

  /** The problem of reaching a target, with the other joints as in a whole joint vector. */
  TaskSet tasks(HandTarget target, double[] from, List<Task> more) {
    List<Task> tasks = new ArrayList<>(target.arrive(POSE_PRECISION));
    tasks.add(withinLimits(LIMIT_PRECISION));
    tasks.add(near(ready, HABIT_PRECISION));
    tasks.addAll(more);
    return new TaskSet(model, from, arm, tasks);
  }
}
