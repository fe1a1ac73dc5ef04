package prehend.control.aico;

import java.util.Optional;
import prehend.control.task.TaskSet;

/** Inverse kinematics: the posture near a guess that best meets tasks, whatever their phases. */
public final class PostureSolver {
  private static final int MOST_STEPS = 60;
  private static final double LARGEST_STEP = 0.5;
  private static final double CONVERGED_STEP = 1e-4;
  private static final double FIRST_DAMPING = 1;

  private PostureSolver() {}

  /** Runs Levenberg–Marquardt from a whole joint vector, within the joints' limits. */
  public static Solution solve(TaskSet tasks, double[] guess) {
    int n = tasks.dofs().size();
    Potential message = new Potential(2 * n);
    Cholesky cholesky = new Cholesky(n);
    double[] best = tasks.stateAt(guess);
    double[] next = new double[2 * n];
    double bestCost = linearise(tasks, best, message);
    double damping = FIRST_DAMPING;
    for (int step = 0; step < MOST_STEPS; step++) {
      message.pullTowards(best, n, damping);
      if (!cholesky.factor(message.precision)) {
        break;
      }
      System.arraycopy(message.shift.data, 0, next, 0, n);
      cholesky.solve(next);
      if (bound(tasks, best, next) < CONVERGED_STEP) {
        break;
      }
      double cost = linearise(tasks, next, message);
      if (cost < bestCost) {
        System.arraycopy(next, 0, best, 0, n);
        bestCost = cost;
        damping /= 5;
      } else {
        linearise(tasks, best, message);
        damping = Math.max(FIRST_DAMPING, 10 * damping);
      }
    }
    linearise(tasks, best, message);
    return new Solution(tasks.postureAt(best), bestCost, Optional.ofNullable(tasks.violated()));
  }

  private static double linearise(TaskSet tasks, double[] state, Potential message) {
    return tasks.linearise(state, 0, 0, 1, message.precision, message.shift);
  }

  /** Shortens a step to what a linearisation can bear, keeps the limits, and returns its size. */
  private static double bound(TaskSet tasks, double[] from, double[] to) {
    int n = tasks.dofs().size();
    double share = Math.min(1, LARGEST_STEP / Trajectories.gap(from, to, n));
    for (int i = 0; i < n; i++) {
      double position = from[i] + share * (to[i] - from[i]);
      to[i] = tasks.model().dofs().get(tasks.dofs().get(i)).limits().clamp(position);
    }
    return Trajectories.gap(from, to, n);
  }

  /**
   * The best posture found.
   *
   * @param violated the name of a task whose tolerance it does not keep
   */
  public record Solution(double[] posture, double cost, Optional<String> violated) {}
}
