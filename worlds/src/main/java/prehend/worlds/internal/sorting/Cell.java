package prehend.worlds.internal.sorting;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import prehend.control.arm.GripperArm;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.settings.Settings;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.worlds.Arms;
import prehend.worlds.DomainRandomisation;
import prehend.worlds.internal.Colours;
import prehend.worlds.internal.Draws;
import prehend.worlds.internal.Floor;
import prehend.worlds.internal.Postures;

/** What the coded scenes have: an arm at the origin with its gripper pointing down. */
final class Cell {
  /** The arm starts up to this far from home along each axis [m]. */
  private static final double START_RANGE = 0.015;

  /** For each built-in arm, a posture with its elbow up from which to search. */
  private static final Map<String, double[]> GUESSES =
      Map.of(
          "lwr", new double[] {0, -0.3, 0, 1.6, 0, -1.2, 0, 0},
          "ur5e", new double[] {2.9, -1.6, 1.8, -1.8, -1.6, -1.8, 0});

  private Cell() {}

  /** A scene whose robot starts near a home position of the tool. */
  static Scene.Builder around(String robot, Vec3 home, Settings settings, long seed) {
    RandomGenerator random = Seeds.stream(seed, "start");
    Vec3 start = home.plus(Draws.scatter(START_RANGE, random));
    GripperArm arm = Arms.named(robot);
    List<double[]> guesses =
        GUESSES.containsKey(robot) ? List.of(GUESSES.get(robot)) : Postures.wristTurns(arm);
    return Arms.scene(arm)
        .add(Floor.beneath(0))
        .posture(Postures.pointingDown(arm.description(), guesses, start))
        .randomisation(DomainRandomisation.of(settings, seed));
  }

  /** A table whose top is at a height [m]. */
  static SceneObject table(double height) {
    return SceneObject.fixture(
            "table", new Shape.Box(0.9, 1.3, 0.04), Pose.at(0.6, 0, height - 0.02))
        .withColour(Colours.WOOD);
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
}
