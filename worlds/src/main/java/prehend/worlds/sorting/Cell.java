package prehend.worlds.sorting;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import prehend.control.aico.PostureSolver;
import prehend.control.task.Task;
import prehend.control.task.TaskSet;
import prehend.control.task.TaskVariables;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.io.Names;
import prehend.core.robot.RobotDescription;
import prehend.core.robots.BuiltInRobots;
import prehend.core.settings.Settings;
import prehend.sim.Drive;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.worlds.DomainRandomisation;

/** What all three scenes have: an arm at the origin with its gripper pointing down. */
final class Cell {
  static final List<String> ROBOTS = List.of("lwr", "ur5e");

  /** The tool points down, and its fingers close along the world's y. */
  static final Rotation DOWN = Rotation.about(Vec3.UNIT_Y, Math.PI);

  /** Both fingers' force together [N]. */
  private static final double GRIP = 100;

  /** The arm starts up to this far from home along each axis [m]. */
  private static final double START_RANGE = 0.015;

  private static final double IK_PRECISION = 1e6;
  private static final int TABLE_COLOUR = 0xC8B08A;

  /** A robot, and a posture with its elbow up from which to search. */
  private record Arm(RobotDescription robot, double[] guess) {}

  private static final List<Arm> ARMS =
      List.of(
          new Arm(BuiltInRobots.lwrRobotiq(), new double[] {0, -0.3, 0, 1.6, 0, -1.2, 0, 0}),
          new Arm(BuiltInRobots.ur5eRobotiq(), new double[] {2.9, -1.6, 1.8, -1.8, -1.6, -1.8, 0}));

  private Cell() {}

  /** A scene whose robot starts near a home position of the tool. */
  static Scene.Builder around(String robot, Vec3 home, Settings settings, long seed) {
    if (!ROBOTS.contains(robot)) {
      throw Names.unknown("robot", robot, ROBOTS);
    }
    Arm arm = ARMS.get(ROBOTS.indexOf(robot));
    RandomGenerator random = Seeds.stream(seed, "start");
    Vec3 start = home.plus(Vec3.of(random.doubles(3, -START_RANGE, START_RANGE).toArray(), 0));
    return Scene.builder(arm.robot)
        .posture(postureAt(arm, start))
        .drive("hand", Drive.gripper(GRIP))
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

  private static double[] postureAt(Arm arm, Vec3 position) {
    int tool = arm.robot.model().linkIndex("tool");
    List<Task> tasks = new ArrayList<>();
    tasks.add(Task.on("position", TaskVariables.position(tool, Vec3.ZERO)).target(position));
    for (Vec3 axis : List.of(Vec3.UNIT_Y, Vec3.UNIT_Z)) {
      tasks.add(Task.on("axis", TaskVariables.direction(tool, axis)).target(DOWN.rotate(axis)));
    }
    tasks.replaceAll(task -> task.precision(IK_PRECISION));
    TaskSet set = new TaskSet(arm.robot.model(), arm.guess, arm.robot.group("arm").dofs(), tasks);
    return PostureSolver.solve(set, arm.guess).posture();
  }
}
