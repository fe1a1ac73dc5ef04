package prehend.control.aico;

import java.util.List;
import prehend.control.task.TaskSet;
import prehend.core.model.Joint;

/**
 * Plans motions with one slice for each cycle of a robot. It optimises coarsely first, where a
 * sweep is cheap, and takes more slices wherever the joints' speed limits demand a longer motion.
 */
public final class MotionPlanner {
  private static final int COARSE_SLICES = 40;
  private static final int MOST_SLICES = 20_000;

  /** The share of a speed limit that a plan aims for; the rest is left to feedback. */
  private static final double SPEED_SHARE = 0.92;

  private static final double LEAST_CONTROL_COST = 0.05;

  private MotionPlanner() {}

  /**
   * Plans a motion from rest. A longer motion is the same problem in more slices, so slowing down
   * does not change the path.
   *
   * @param duration how long the motion takes if the joints are fast enough [s]
   * @param period the robot's cycle [s]
   * @param seed evenly timed joint vectors to start from; the first is the start
   */
  public static MotionPlan plan(
      TaskSet tasks, double duration, double period, List<double[]> seed) {
    double[] controlCost = controlCost(tasks);
    MotionPlan plan = Aico.optimise(tasks, controlCost, duration, COARSE_SLICES, seed);
    int slices = 0;
    while (plan.violated().isEmpty() && slices < MOST_SLICES) {
      double shortest = plan.shortestDuration();
      if (slices > 0 && shortest <= slices * period) {
        break;
      }
      double wanted = Math.max(duration, shortest / SPEED_SHARE) / period;
      slices = (int) Math.min(MOST_SLICES, Math.max(1, Math.round(wanted)));
      plan = Aico.optimise(tasks, controlCost, duration, slices, plan.postures());
    }
    return plan;
  }

  /** Slow joints cost most, since they set how long a motion takes. */
  private static double[] controlCost(TaskSet tasks) {
    List<Joint> joints = tasks.dofs().stream().map(tasks.model().dofs()::get).toList();
    double slowest = joints.stream().mapToDouble(j -> j.limits().speed()).min().orElse(1);
    return joints.stream()
        .mapToDouble(joint -> Double.isFinite(slowest) ? slowest / joint.limits().speed() : 1)
        .map(share -> Math.max(LEAST_CONTROL_COST, share * share))
        .toArray();
  }
}
