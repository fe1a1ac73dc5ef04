package prehend.control.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import prehend.control.aico.FollowPlan;
import prehend.control.aico.MotionPlan;
import prehend.control.aico.MotionPlanner;
import prehend.control.aico.PostureSolver;
import prehend.control.task.Task;
import prehend.control.task.TaskSet;
import prehend.control.task.TaskVariables;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;

/** Plans from where the arm is to a rest at which tasks are met. It knows of no obstacles. */
final class Move implements Skill {
  private static final double REST_PRECISION = 1e4;
  private static final double LIMIT_PRECISION = 1e3;

  private final RobotDescription robot;
  private final List<Integer> dofs;
  private final List<Task> tasks;
  private final double seconds;
  private @Nullable Skill following;
  private Optional<String> violated = Optional.empty();

  Move(RobotDescription robot, List<Integer> dofs, List<Task> wanted, double seconds) {
    this.robot = robot;
    this.dofs = dofs;
    this.seconds = seconds;
    tasks = new ArrayList<>(wanted);
    tasks.add(Task.on("rest", TaskVariables.joints(dofs)).velocityPrecision(REST_PRECISION).at(1));
    tasks.add(
        Task.on(
                "joint limits",
                TaskVariables.limits(robot.model(), dofs, TaskVariables.LIMIT_MARGIN))
            .precision(LIMIT_PRECISION)
            .within(1));
  }

  @Override
  public String name() {
    return "move";
  }

  @Override
  public void start(Observation observation) {
    double[] now = observation.positions().clone();
    TaskSet set = new TaskSet(robot.model(), now, dofs, tasks);
    PostureSolver.Solution end = PostureSolver.solve(set, now);
    following = null;
    violated = end.violated();
    if (violated.isEmpty()) {
      MotionPlan plan =
          MotionPlanner.plan(set, seconds, robot.period(), List.of(now, end.posture()));
      violated = plan.violated();
      following = new FollowPlan(name(), robot, plan);
      following.start(observation);
    }
  }

  @Override
  public Outcome step(Observation observation, Command command) {
    return following == null || violated.isPresent()
        ? Outcome.failed("no motion was found that meets the task " + violated.orElse(""))
        : following.step(observation, command);
  }
}
