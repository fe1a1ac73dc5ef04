package prehend.control.aico;

import prehend.control.task.TaskSet;

/**
 * The control law of equation 8. Each step finds the state that best agrees with the dynamics, the
 * tasks as they are now and, when following a plan, AICO's backward message. It does not allocate.
 */
public final class BayesianController {
  private final TaskSet tasks;
  private final double tau;
  private final PseudoDynamics dynamics;
  private final Potential entered;
  private final Potential[] backward;

  /**
   * A controller without a plan, for which every task is active.
   *
   * @param tau the time from one step to the next [s]
   * @param controlCost the diagonal of H, for each moving joint
   */
  public BayesianController(TaskSet tasks, double tau, double[] controlCost) {
    this(tasks, tau, controlCost, Potential.array(1, 2 * controlCost.length));
  }

  BayesianController(TaskSet tasks, double tau, double[] controlCost, Potential[] backward) {
    this.tasks = tasks;
    this.tau = tau;
    this.backward = backward;
    dynamics = new PseudoDynamics(tau, controlCost);
    entered = new Potential(2 * controlCost.length);
  }

  /** Overwrites a state (q, q̇) with the next. */
  public void step(double[] state) {
    stepInto(backward.length - 1, state);
  }

  /** Overwrites the state before a slice of the plan with the state at that slice. */
  void stepInto(int slice, double[] state) {
    dynamics.drift(state);
    tasks.linearise(state, slice, backward.length - 1, tau, entered.precision, entered.shift);
    entered.setSum(entered, backward[slice]);
    dynamics.steer(entered, state);
  }
}
