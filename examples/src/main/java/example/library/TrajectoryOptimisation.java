package example.library;

import java.util.List;
import prehend.control.aico.MotionPlan;
import prehend.control.aico.MotionPlanner;
import prehend.control.task.Task;
import prehend.control.task.TaskSet;
import prehend.control.task.TaskVariables;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.robot.RobotDescription;

/** AICO finds a smooth motion that takes the palm to a point. */
public final class TrajectoryOptimisation {
  public static void main(String[] args) {
    RobotDescription robot = BuiltInRobots.lwrRobotiq();
    int palm = robot.model().linkIndex("palm");
    List<Integer> arm = robot.group("arm").dofs();
    double[] start = {0, -0.3, 0, 1.6, 0, -1.2, 0, 0};

    Task goal =
        Task.on("goal", TaskVariables.position(palm, Vec3.ZERO))
            .target(new Vec3(0.4, 0.1, 0.3))
            .precision(1e5)
            .within(0.002)
            .at(1);
    Task rest = Task.on("rest", TaskVariables.joints(arm)).velocityPrecision(1e3).at(1);
    TaskSet tasks = new TaskSet(robot.model(), start, arm, List.of(goal, rest));
    MotionPlan plan = MotionPlanner.plan(tasks, 2, robot.period(), List.of(start));

    Kinematics kinematics = new Kinematics(robot.model());
    kinematics.update(plan.postures().get(plan.slices()));
    Vec3 end = kinematics.pose(palm).position();
    Print.line("%d slices end at %.2f %.2f %.2f", plan.slices(), end.x(), end.y(), end.z());
    Print.line("violated: %s", plan.violated().orElse("nothing"));
  }
}
