package prehend.control.grasp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prehend.control.aico.PostureSolver;
import prehend.control.aico.PostureSolver.Solution;
import prehend.control.task.Task;
import prehend.control.task.TaskSet;
import prehend.control.task.TaskVariables;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

/** Finds postures of an arm that works from above: elbow up, clear of limits, near to ready. */
final class ArmPostures {
  private static final Pose READY_PALM = new Pose(new Vec3(0.42, 0, 0.62), Grasp.DOWNWARD);
  private static final int READY_GUESSES = 24;
  private static final double POSE_PRECISION = 1e5;
  private static final double LIMIT_PRECISION = 1;
  private static final double HABIT_PRECISION = 0.05;

  private final RobotModel model;
  private final List<Integer> arm;
  private final double[] ready;

  ArmPostures(RobotModel model, List<Integer> arm, int palm) {
    this.model = model;
    this.arm = arm;
    ready = findReady(new HandTarget(palm, Vec3.ZERO, READY_PALM));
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
    TaskSet tasks = tasks(target, from, ready, more);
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

  private TaskSet tasks(HandTarget target, double[] from, double[] habit, List<Task> more) {
    List<Task> tasks = new ArrayList<>(target.arrive(POSE_PRECISION));
    tasks.add(withinLimits(LIMIT_PRECISION));
    tasks.add(near(habit, HABIT_PRECISION));
    tasks.addAll(more);
    return new TaskSet(model, from, arm, tasks);
  }

  /** Of the postures that reach the target, takes one that is high and turns its joints little. */
  private double[] findReady(HandTarget target) {
    double[] zero = new double[model.dofCount()];
    TaskSet tasks = tasks(target, zero, zero, List.of());
    RandomGenerator random = Seeds.stream(0, "ready posture");
    return Stream.generate(() -> PostureSolver.solve(tasks, guess(random)))
        .limit(READY_GUESSES)
        .min(
            Comparator.comparing((Solution solution) -> solution.violated().isPresent())
                .thenComparingDouble(solution -> solution.cost() - meanHeight(solution.posture())))
        .orElseThrow()
        .posture();
  }

  private double[] guess(RandomGenerator random) {
    double[] posture = new double[model.dofCount()];
    arm.forEach(dof -> posture[dof] = model.dofs().get(dof).limits().clamp(random.nextGaussian()));
    return posture;
  }

  private double meanHeight(double[] posture) {
    Kinematics kinematics = new Kinematics(model);
    kinematics.update(posture);
    return IntStream.range(0, model.links().size())
        .mapToDouble(link -> kinematics.worldFromLink(link).z())
        .average()
        .orElse(0);
  }
}
