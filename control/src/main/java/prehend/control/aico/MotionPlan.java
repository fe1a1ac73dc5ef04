package prehend.control.aico;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import prehend.control.task.TaskSet;

/** An optimised motion: the most probable trajectory, and the messages that lead along it. */
public final class MotionPlan {
  private final TaskSet tasks;
  private final double tau;
  private final double[][] states;
  private final BayesianController controller;
  private final double cost;
  private final @Nullable String violated;

  MotionPlan(
      TaskSet tasks,
      double tau,
      double[] controlCost,
      double[][] states,
      Potential[] backward,
      double cost,
      @Nullable String violated) {
    this.tasks = tasks;
    this.tau = tau;
    this.states = states;
    this.controller = new BayesianController(tasks, tau, controlCost, backward);
    this.cost = cost;
    this.violated = violated;
  }

  /** The paper's T. */
  public int slices() {
    return states.length - 1;
  }

  /** The whole joint vector of each slice, from the start to the end. */
  public List<double[]> postures() {
    return Arrays.stream(states).map(tasks::postureAt).toList();
  }

  /** Equation 9. */
  public double cost() {
    return cost;
  }

  /** The name of a task whose tolerance is not kept. Such a plan should not be followed. */
  public Optional<String> violated() {
    return Optional.ofNullable(violated);
  }

  /** The state (q, q̇) of the moving joints at a slice. */
  public double[] state(int slice) {
    return states[slice].clone();
  }

  /**
   * Equation 8 with this plan's backward message: overwrites the state before a slice, on the
   * trajectory or off it, with the best state at that slice.
   */
  public void stepInto(int slice, double[] state) {
    controller.stepInto(slice, state);
  }

  List<Integer> dofs() {
    return tasks.dofs();
  }

  double tau() {
    return tau;
  }

  /** The shortest time [s] in which these slices can pass without a joint going too fast. */
  double shortestDuration() {
    int n = dofs().size();
    double ratio = 0;
    for (int i = 0; i < n; i++) {
      double limit = tasks.model().dofs().get(dofs().get(i)).limits().speed();
      for (double[] state : states) {
        ratio = Math.max(ratio, Math.abs(state[n + i]) / limit);
      }
    }
    return ratio * tau * slices();
  }
}
