package prehend.worlds.sorting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import prehend.control.aico.PostureSolver;
import prehend.control.arm.GripperArm;
import prehend.control.task.Task;
import prehend.control.task.TaskSet;
import prehend.control.task.TaskVariables;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.model.Joint;
import prehend.core.model.RobotModel;
import prehend.core.robot.JointGroup;
import prehend.core.robot.RobotDescription;
import prehend.core.settings.Settings;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.worlds.Arms;
import prehend.worlds.DomainRandomisation;

/** What all three scenes have: an arm at the origin with its gripper pointing down. */
final class Cell {
  /** The tool points down, and its fingers close along the world's y. */
  static final Rotation DOWN = Rotation.about(Vec3.UNIT_Y, Math.PI);

  /** The arm starts up to this far from home along each axis [m]. */
  private static final double START_RANGE = 0.015;

  private static final double IK_PRECISION = 1e6;
  private static final double IK_TOLERANCE = 0.005;
  private static final int TABLE_COLOUR = 0xC8B08A;

  /** For each built-in arm, a posture with its elbow up from which to search. */
  private static final Map<String, double[]> GUESSES =
      Map.of(
          "lwr", new double[] {0, -0.3, 0, 1.6, 0, -1.2, 0, 0},
          "ur5e", new double[] {2.9, -1.6, 1.8, -1.8, -1.6, -1.8, 0});

  private Cell() {}

  /** A scene whose robot starts near a home position of the tool. */
  static Scene.Builder around(String robot, Vec3 home, Settings settings, long seed) {
    RandomGenerator random = Seeds.stream(seed, "start");
    Vec3 start = home.plus(Vec3.of(random.doubles(3, -START_RANGE, START_RANGE).toArray(), 0));
    GripperArm arm = Arms.named(robot);
    List<double[]> guesses =
        GUESSES.containsKey(robot) ? List.of(GUESSES.get(robot)) : wristTurns(arm);
    return Arms.scene(arm)
        .posture(postureAt(arm.description(), guesses, start))
        .randomisation(DomainRandomisation.of(settings, seed));
  }

  /** A table whose top is at a height [m]. */
  static SceneObject table(double height) {
    return SceneObject.fixture(
            "table", new Shape.Box(0.9, 1.3, 0.04), Pose.at(0.6, 0, height - 0.02))
        .withColour(TABLE_COLOUR);
  }

  /** Four walls around a square, which stand on the plane z = 0 of their owner [m]. */
  static List<Solid> walls(double inside, double height, double thickness) {
    Shape wall = new Shape.Box(thickness, inside + 2 * thickness, height);
    return onFourSides(new Solid(wall, Pose.at((inside + thickness) / 2, 0, height / 2)));
  }

  /** A solid and its three quarter turns about z. */
  static List<Solid> onFourSides(Solid solid) {
    return IntStream.range(0, 4)
        .mapToObj(side -> new Pose(Vec3.ZERO, Rotation.about(Vec3.UNIT_Z, side * Math.PI / 2)))
        .map(solid::in)
        .toList();
  }

  /** An upright pose up to a distance [m] along x and y, and an angle [rad], off its place. */
  static Pose scattered(Vec3 place, double distance, double angle, RandomGenerator random) {
    Vec3 shift = new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), 0).times(distance);
    return new Pose(
        place.plus(shift), Rotation.about(Vec3.UNIT_Z, angle * random.nextDouble(-1, 1)));
  }

  /** A number of kinds in random order, each as often as the others or once less. */
  static <K> List<K> mixed(List<K> kinds, int count, RandomGenerator random) {
    List<K> all = new ArrayList<>();
    List<K> round = new ArrayList<>();
    while (all.size() < count) {
      if (round.isEmpty()) {
        round.addAll(kinds);
      }
      K kind = round.remove(random.nextInt(round.size()));
      all.add(random.nextInt(all.size() + 1), kind);
    }
    return all;
  }

  /** An arm's home with its last joint turned either way. */
  private static List<double[]> wristTurns(GripperArm arm) {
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
  private static double[] postureAt(RobotDescription robot, List<double[]> guesses, Vec3 position) {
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
                    "Choose an arm that reaches 0.8 m"));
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
