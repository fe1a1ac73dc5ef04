package prehend.worlds.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import prehend.control.aico.PostureSolver;
import prehend.control.arm.GripperArm;
import prehend.control.task.Task;
import prehend.control.task.TaskSet;
import prehend.control.task.TaskVariables;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.model.Joint;
import prehend.core.model.RobotModel;
import prehend.core.robot.JointGroup;
import prehend.core.robot.RobotDescription;

/** Where an arm with a gripper starts. */
public final class Postures {
  /** The tool points down, and its fingers close along the world's y. */
  public static final Rotation DOWN = Rotation.about(Vec3.UNIT_Y, Math.PI);

  private static final double IK_PRECISION = 1e6;
  private static final double IK_TOLERANCE = 0.005;

  private Postures() {}

  /** An arm's home with its last joint turned either way. */
  public static List<double[]> wristTurns(GripperArm arm) {
    JointGroup joints = arm.description().group("arm");
    int last = joints.dof(joints.size() - 1);
    List<double[]> guesses = new ArrayList<>();
    for (int quarters : List.of(0, 1, -1, 2, -2)) {
      double[] guess = arm.home();
      guess[last] =
          arm.description()
              .model()
              .dofs()
              .get(last)
              .limits()
              .clamp(guess[last] + quarters * Math.PI / 2);
      guesses.add(guess);
    }
    return guesses;
  }

  /** Of the postures that the guesses lead to, the one farthest from the joints' limits. */
  public static double[] pointingDown(
      RobotDescription robot, List<double[]> guesses, Vec3 position) {
    int tool = robot.model().linkIndex("tool");
    List<Task> tasks = new ArrayList<>();
    tasks.add(Task.on("position", TaskVariables.position(tool, Vec3.ZERO)).target(position));
    for (Vec3 axis : List.of(Vec3.UNIT_Y, Vec3.UNIT_Z)) {
      tasks.add(Task.on("axis", TaskVariables.direction(tool, axis)).target(DOWN.rotate(axis)));
    }
    tasks.replaceAll(task -> task.precision(IK_PRECISION).within(IK_TOLERANCE));
    List<Integer> arm = robot.group("arm").dofs();
    TaskSet set = new TaskSet(robot.model(), guesses.get(0), arm, tasks);
    return guesses.stream()
        .map(guess -> PostureSolver.solve(set, guess))
        .filter(solution -> solution.violated().isEmpty())
        .map(PostureSolver.Solution::posture)
        .max(Comparator.comparingDouble(posture -> room(robot.model(), arm, posture)))
        .orElseThrow(
            () ->
                new InputException(
                    "robot " + robot.name() + " cannot point its hand down where the task starts",
                    "Choose an arm that reaches further, or in a scene file a nearer start"));
  }

  /** How far the joint that is nearest to a limit is from it [rad]. */
  private static double room(RobotModel model, List<Integer> arm, double[] posture) {
    return arm.stream()
        .mapToDouble(
            dof -> {
              Joint.Limits limits = model.dofs().get(dof).limits();
              return Math.min(posture[dof] - limits.lower(), limits.upper() - posture[dof]);
            })
        .min()
        .orElseThrow();
  }
}
