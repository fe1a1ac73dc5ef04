package prehend.worlds.internal.sorting;

import static prehend.worlds.internal.sorting.Demonstrator.BRISK;
import static prehend.worlds.internal.sorting.Demonstrator.CAREFUL;
import static prehend.worlds.internal.sorting.Demonstrator.EXACT;
import static prehend.worlds.internal.sorting.Demonstrator.FAIR;
import static prehend.worlds.internal.sorting.Demonstrator.down;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.settings.Settings;
import prehend.sim.Body;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;
import prehend.worlds.Verdict;
import prehend.worlds.internal.Bodies;
import prehend.worlds.teaching.Waypoint;

/** A round peg on the table, and a square hole with a flared mouth that may be blocked inside. */
final class PegSetup implements Setup {
  private static final Shape.Cylinder PEG = new Shape.Cylinder(0.015, 0.12);
  private static final Vec3 PLACE = new Vec3(0.5, -0.1, PEG.length() / 2);
  private static final Vec3 HOLE = new Vec3(0.5, 0.1, 0);
  private static final Vec3 HOME = new Vec3(0.47, -0.08, 0.22);
  private static final double PEG_MASS = 0.12;

  /** From the peg's centre up to the tool [m]. */
  private static final Vec3 GRIP = new Vec3(0, 0, 0.042);

  /** The hole's side: 3 mm of clearance all round [m]. */
  private static final double WIDTH = 0.036;

  private static final double DEPTH = 0.06;
  private static final double WALL = 0.02;

  /** The length of the mouth's slopes, which rise at 45° [m]. */
  private static final double FLARE = 0.008;

  /** The range of an obstacle's height [m]. */
  private static final double LOWEST_OBSTACLE = 0.04;

  private static final double HIGHEST_OBSTACLE = 0.052;

  /** How far the peg and the hole are off their places [m]. */
  private static final double PEG_SCATTER = 0.001;

  private static final double HOLE_SCATTER = 0.0005;

  /**
   * Heights of the peg's foot: when carried, at the mouth, when let go, and at most at last [m].
   */
  private static final double CARRIED = 0.11;

  private static final double AT_THE_MOUTH = 0.074;
  private static final double LET_GO = 0.006;
  private static final double SEATED = 0.002;

  private static final double APPROACH = 0.07;

  /** [m/s] */
  private static final double INSERTION_SPEED = 0.035;

  private final Simulation simulation;
  private final Witness witness;
  private final Body peg;
  private final Vec3 hole;

  PegSetup(String robot, boolean obstacle, Settings settings, long seed) {
    RandomGenerator random = Seeds.stream(seed, "peg");
    Pose socket = Cell.scattered(HOLE, HOLE_SCATTER, 0, random);
    hole = socket.position();
    Pose pose = Cell.scattered(PLACE, PEG_SCATTER, 0, random);
    Scene.Builder scene =
        Cell.around(robot, HOME, settings, seed)
            .add(Cell.table(0))
            .add(SceneObject.fixture("socket", socket(), socket).withFriction(0.2))
            .add(
                SceneObject.free("peg", PEG, PEG_MASS * random.nextDouble(0.9, 1.1), pose)
                    .withFriction(random.nextDouble(0.5, 0.8))
                    .withColour(0xD9822B));
    if (obstacle) {
      double height = random.nextDouble(LOWEST_OBSTACLE, HIGHEST_OBSTACLE);
      Shape plug = new Shape.Box(WIDTH, WIDTH, height);
      scene.add(
          SceneObject.fixture("obstacle", plug, Pose.at(hole.withZ(height / 2)))
              .withColour(0x8E44AD));
    }
    simulation = new Simulation(scene.build(), seed);
    witness = new Witness(simulation);
    peg = simulation.object("peg");
  }

  @Override
  public Simulation simulation() {
    return simulation;
  }

  @Override
  public void demonstrate(Demonstrator demonstrator) {
    demonstrator.pick(peg.pose().position().plus(GRIP), APPROACH);
    Vec3 start = foot();
    Vec3 toolFromFoot = demonstrator.toolPosition().minus(start);
    demonstrator.move(
        Waypoint.via(down(start.withZ(CARRIED).plus(toolFromFoot)), FAIR, 1.5 * CAREFUL),
        Waypoint.via(down(hole.withZ(CARRIED).plus(toolFromFoot)), FAIR, 0.8 * BRISK),
        Waypoint.stop(down(hole.withZ(AT_THE_MOUTH).plus(toolFromFoot)), EXACT, CAREFUL / 2),
        Waypoint.stop(down(hole.withZ(LET_GO).plus(toolFromFoot)), EXACT, INSERTION_SPEED));
    demonstrator.pedal();
    demonstrator.rise(HOME.z());
  }

  @Override
  public Verdict judge() {
    witness.letSettle();
    return witness.verdict(flaw(), "the peg stands at the bottom of the hole");
  }

  private Optional<String> flaw() {
    Vec3 foot = foot();
    if (foot.withZ(0).distanceTo(hole) > WIDTH / 2 || foot.z() > DEPTH) {
      return Optional.of("the peg is not in the hole");
    }
    if (foot.z() > SEATED) {
      return Optional.of("the peg is stuck above the bottom of the hole");
    }
    return Bodies.touchesRobot(peg) ? Optional.of("the peg is still held") : Optional.empty();
  }

  private Vec3 foot() {
    return peg.pose().transform(new Vec3(0, 0, -PEG.length() / 2));
  }

  private static List<Solid> socket() {
    // A square bar that lies on its edge along the rim makes a slope.
    double reach = FLARE / Math.sqrt(2);
    Pose onTheRim =
        new Pose(new Vec3(WIDTH / 2 + reach, 0, DEPTH), Rotation.about(Vec3.UNIT_Y, Math.PI / 4));
    List<Solid> solids = new ArrayList<>(Cell.walls(WIDTH, DEPTH, WALL));
    solids.addAll(Cell.onFourSides(new Solid(new Shape.Box(FLARE, WIDTH + WALL, FLARE), onTheRim)));
    return solids;
  }
}
