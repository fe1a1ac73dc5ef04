package prehend.control.aico;

import java.util.List;
import prehend.control.task.TaskSet;

/**
 * Approximate inference control (Toussaint 2009): finds the most probable trajectory, given tasks,
 * by passing Gaussian messages. The optimum is local, so in clutter seed it with a free path.
 */
public final class Aico {
  private static final int MOST_SWEEPS = 40;
  private static final int MOST_HALVINGS = 2;
  private static final double LEAST_DAMPING = 0.1;
  private static final double MOST_DAMPING = 1e7;
  private static final double CONVERGED_GAIN = 0.005;

  /** No joint moves further in one iteration [rad], lest the trajectory jump into an obstacle. */
  private static final double TRUSTED_STEP = 0.5;

  private final TaskSet tasks;
  private final double[] controlCost;
  private final double tau;
  private final Messages messages;
  private double[][] best;
  private double[][] candidate;
  private double bestCost;

  private Aico(
      TaskSet tasks, double[] controlCost, double duration, int slices, List<double[]> seed) {
    this.tasks = tasks;
    this.controlCost = controlCost.clone();
    tau = duration / slices;
    best = Trajectories.resample(seed, tasks.dofs(), slices, tau);
    candidate = Trajectories.copy(best);
    messages = new Messages(tasks, new PseudoDynamics(tau, controlCost), tau, best);
    bestCost = messages.sketchAlong(best);
  }

  /**
   * Optimises a motion that starts at rest.
   *
   * @param controlCost the diagonal of H, for each moving joint
   * @param duration [s]
   * @param slices the paper's T
   * @param seed evenly timed joint vectors to start from; the first is the start, and will do alone
   */
  public static MotionPlan optimise(
      TaskSet tasks, double[] controlCost, double duration, int slices, List<double[]> seed) {
    if (slices < 1 || seed.isEmpty() || controlCost.length != tasks.dofs().size()) {
      throw new IllegalArgumentException(
          "AICO needs a slice, a start posture and a control cost for each moving joint");
    }
    if (!(duration > 0 && Double.isFinite(duration))) {
      throw new IllegalArgumentException("AICO needs a finite duration above 0, got " + duration);
    }
    Aico aico = new Aico(tasks, controlCost, duration, slices, seed);
    if (!aico.converge()) {
      aico.messages.damp(aico.best, 0);
      aico.messages.passBackward();
    }
    return aico.plan();
  }

  /** Returns whether the backward messages are undamped, and those of the best trajectory. */
  private boolean converge() {
    double damping = 0;
    for (int sweep = 0; sweep < MOST_SWEEPS && damping < MOST_DAMPING; sweep++) {
      messages.damp(best, damping);
      double step = propose();
      boolean settled = damping == 0 && step <= TRUSTED_STEP && messages.standFor(candidate);
      double before = bestCost;
      double share = acceptCandidate();
      boolean improved = share > 0;
      boolean tiny = step <= Messages.SAME_POSTURE;
      if ((tiny && damping == 0) || (settled && share == 1 && messages.violated() == null)) {
        return true;
      }
      boolean stalled = improved && before - bestCost < CONVERGED_GAIN * bestCost;
      if (tiny || (stalled && step <= TRUSTED_STEP)) {
        return false;
      }
      damping = improved ? damping / 5 : Math.max(LEAST_DAMPING, 10 * damping);
    }
    return false;
  }

  /** Fills the candidate, and returns how far the messages asked to move before any sweep. */
  private double propose() {
    messages.passBackward();
    messages.trace(candidate);
    double step = Trajectories.gap(candidate, best);
    // After a tiny step a sweep would change no message, and a huge one would mislead it.
    if (step > Messages.SAME_POSTURE && step <= TRUSTED_STEP) {
      messages.sweep();
      messages.trace(candidate);
    }
    Trajectories.pull(
        candidate, best, Math.min(1, TRUSTED_STEP / Trajectories.gap(candidate, best)));
    return step;
  }

  /** Takes the candidate, or a part of the way to it, if that costs less; returns that share. */
  private double acceptCandidate() {
    for (int halving = 0; halving <= MOST_HALVINGS; halving++) {
      double cost = messages.lineariseAlong(candidate);
      if (cost < bestCost) {
        double[][] spare = best;
        best = candidate;
        candidate = spare;
        bestCost = cost;
        return Math.scalb(1.0, -halving);
      }
      Trajectories.pull(candidate, best, 0.5);
    }
    bestCost = messages.lineariseAlong(best);
    return 0;
  }

  /**
   * Only the messages' curvature is wanted for feedback. Their means are moved onto the optimised
   * trajectory, or a follower would take one more, unchecked, Gauss–Newton step.
   */
  private MotionPlan plan() {
    messages.centreOn(best);
    return new MotionPlan(
        tasks, tau, controlCost, best, messages.backward(), bestCost, messages.violated());
  }
}
