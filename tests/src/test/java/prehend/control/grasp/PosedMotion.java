package prehend.control.grasp;

import java.util.List;
import java.util.function.Consumer;
import prehend.control.aico.MotionPlan;
import prehend.control.aico.MotionPlanner;
import prehend.control.task.TaskSet;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Journal;

/** A problem that one of the arm's skills hands to AICO, caught for a benchmark. */
public record PosedMotion(TaskSet tasks, double duration, double period, List<double[]> seed) {
  /** A manipulator that tells of each problem before it solves it. */
  public static Manipulator overhear(RobotDescription robot, Consumer<PosedMotion> listener) {
    return new Manipulator(
        robot,
        new Journal(),
        1,
        (tasks, duration, period, seed) -> {
          PosedMotion motion = new PosedMotion(tasks, duration, period, seed);
          listener.accept(motion);
          return motion.plan();
        });
  }

  public MotionPlan plan() {
    return MotionPlanner.plan(tasks, duration, period, seed);
  }
}
