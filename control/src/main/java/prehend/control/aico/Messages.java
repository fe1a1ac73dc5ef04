package prehend.control.aico;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import prehend.control.task.TaskSet;

/**
 * The forward, backward and task messages of every slice, and the sweeps that update them. A sweep
 * linearises each slice anew at its belief as it passes, which is what sets AICO apart from iLQG.
 */
final class Messages {
  /** A belief this near [rad] to where its slice was linearised keeps the task message. */
  static final double SAME_POSTURE = 0.01;

  private static final int LOCAL_ITERATIONS = 3;

  private final TaskSet tasks;
  private final PseudoDynamics dynamics;
  private final int slices;
  private final int n;
  private final double tau;
  private final Potential[] forward;
  private final Potential[] backward;
  private final Potential[] task;
  private final double[][] linearisedAt;
  private final Potential product;
  private final Cholesky cholesky;
  private double[][] anchor;
  private double damping;
  private @Nullable String violated;

  /** Starts from a state for each slice. */
  Messages(TaskSet tasks, PseudoDynamics dynamics, double tau, double[][] states) {
    this.tasks = tasks;
    this.dynamics = dynamics;
    this.tau = tau;
    slices = states.length - 1;
    n = tasks.dofs().size();
    forward = new Potential[slices + 1];
    backward = Potential.array(slices + 1, 2 * n);
    task = Potential.array(slices + 1, 2 * n);
    linearisedAt = new double[slices + 1][2 * n];
    product = new Potential(2 * n);
    cholesky = new Cholesky(2 * n);
    forward[0] = dynamics.startAt(states[0]);
    anchor = states;
  }

  /** Linearises every slice along a trajectory and returns its cost (equation 9). */
  double lineariseAlong(double[][] states) {
    double cost = 0;
    violated = null;
    for (int t = 1; t <= slices; t++) {
      cost += linearise(t, states[t]) + dynamics.cost(states[t - 1], states[t]);
      violated = violated == null ? tasks.violated() : violated;
    }
    return cost;
  }

  /**
   * As {@link #lineariseAlong}, but a slice takes its neighbour's message if that was made for the
   * same posture and tasks. The cost is then an estimate, and tolerances are not checked.
   */
  double sketchAlong(double[][] states) {
    double cost = 0;
    double taskCost = 0;
    for (int t = 1; t <= slices; t++) {
      if (t > 1 && isNear(states[t], t - 1) && tasks.continues(t, slices)) {
        task[t].set(task[t - 1]);
        System.arraycopy(linearisedAt[t - 1], 0, linearisedAt[t], 0, 2 * n);
      } else {
        taskCost = linearise(t, states[t]);
      }
      cost += taskCost + dynamics.cost(states[t - 1], states[t]);
    }
    return cost;
  }

  /** Whether every task message stands for this trajectory, so that a sweep would change none. */
  boolean standFor(double[][] states) {
    return IntStream.rangeClosed(1, slices).allMatch(t -> isNear(states[t], t));
  }

  /** A task whose tolerance the trajectory last linearised along does not keep. */
  @Nullable String violated() {
    return violated;
  }

  /** Adds a pull towards a trajectory to every task message, as Levenberg–Marquardt does. */
  void damp(double[][] towards, double weightPerSecond) {
    anchor = towards;
    damping = tau * weightPerSecond;
  }

  /** Updates the backward messages from the task messages as they are. */
  void passBackward() {
    for (int t = slices; t > 1; t--) {
      passBackwardFrom(t);
    }
  }

  /** One sweep forward and one back. */
  void sweep() {
    for (int t = 1; t <= slices; t++) {
      // A good seed needs no sweep, and so no forward messages.
      forward[t] = forward[t] == null ? new Potential(2 * n) : forward[t];
      withTask(t - 1, forward[t - 1], forward[t]);
      dynamics.passForward(forward[t]);
      followBelief(t);
    }
    for (int t = slices; t > 1; t--) {
      passBackwardFrom(t);
      followBelief(t - 1);
    }
  }

  /** Overwrites all states but the first with the most probable ones that obey the dynamics. */
  void trace(double[][] states) {
    for (int t = 1; t <= slices; t++) {
      System.arraycopy(states[t - 1], 0, states[t], 0, 2 * n);
      withTask(t, backward[t], product);
      dynamics.drift(states[t]);
      dynamics.steer(product, states[t]);
    }
  }

  /** The mean of the product of a slice's three messages, until the next call; null if none. */
  double @Nullable [] belief(int t) {
    withTask(t, forward[t], product);
    product.setSum(product, backward[t]);
    if (!cholesky.factor(product.precision)) {
      return null;
    }
    cholesky.solve(product.shift.data);
    return product.shift.data;
  }

  /** Shifts the backward messages so that tracing them gives exactly this trajectory. */
  void centreOn(double[][] states) {
    for (int t = 1; t <= slices; t++) {
      withTask(t, backward[t], product);
      dynamics.aim(product, states[t - 1], states[t], backward[t]);
    }
  }

  Potential[] backward() {
    return backward;
  }

  private void passBackwardFrom(int t) {
    withTask(t, backward[t], backward[t - 1]);
    dynamics.passBackward(backward[t - 1]);
  }

  private void followBelief(int t) {
    for (int round = 0; round < LOCAL_ITERATIONS; round++) {
      double[] belief = belief(t);
      if (belief == null || isNear(belief, t)) {
        return;
      }
      linearise(t, belief);
    }
  }

  private boolean isNear(double[] state, int t) {
    return Trajectories.gap(state, linearisedAt[t], n) < SAME_POSTURE;
  }

  private double linearise(int t, double[] state) {
    System.arraycopy(state, 0, linearisedAt[t], 0, 2 * n);
    return tasks.linearise(state, t, slices, tau, task[t].precision, task[t].shift);
  }

  private void withTask(int t, Potential message, Potential sum) {
    sum.setSum(message, task[t]);
    sum.pullTowards(anchor[t], n, damping);
  }
}
