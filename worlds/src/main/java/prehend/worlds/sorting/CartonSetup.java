package prehend.worlds.sorting;

import java.util.Optional;
import java.util.random.RandomGenerator;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;
import prehend.core.settings.Settings;
import prehend.sim.Body;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;
import prehend.worlds.Verdict;

/** A one-litre carton between two boxes: the left for full ones, the right for empty ones. */
final class CartonSetup implements Setup {
  private static final Shape.Box CARTON = new Shape.Box(0.095, 0.063, 0.165);
  private static final Vec3 PLACE = new Vec3(0.52, 0, CARTON.sizeZ() / 2);
  private static final Vec3 HOME = new Vec3(0.47, 0, 0.28);

  /** From the carton's centre up to the tool [m]. */
  private static final Vec3 GRIP = new Vec3(0, 0, 0.062);

  /** The teacher lets go this far above a box's floor [m]. */
  private static final Vec3 DROP = new Vec3(0, 0, 0.008);

  private static final double APPROACH = 0.08;
  private static final double CARRYING_HEIGHT = 0.27;
  private static final double BOX_INSIDE = 0.2;
  private static final double BOX_HEIGHT = 0.06;
  private static final double BOX_WALL = 0.008;

  /** How far a carton is off its place [m, rad], and its mass off the usual (a share). */
  private static final double SCATTER = 0.003;

  private static final double TURN = 0.03;
  private static final double MASS_RANGE = 0.03;

  private static final int CARTON_COLOUR = 0xF2F4F8;

  /** What is in a carton, which cannot be seen. */
  enum Content {
    FULL("full", 1.06, new Vec3(0.48, 0.23, 0), 0x3C8D5A),
    EMPTY("empty", 0.04, new Vec3(0.42, -0.4, 0), 0x8A6D4B);

    private final String word;
    private final double mass;
    private final double boxX;
    private final double boxY;
    private final int boxColour;

    Content(String word, double mass, Vec3 box, int boxColour) {
      this.word = word;
      this.mass = mass;
      this.boxX = box.x();
      this.boxY = box.y();
      this.boxColour = boxColour;
    }

    private Vec3 box() {
      return new Vec3(boxX, boxY, 0);
    }

    private boolean boxHolds(Vec3 centre) {
      double off = Math.max(Math.abs(centre.x() - boxX), Math.abs(centre.y() - boxY));
      return off < BOX_INSIDE / 2 && centre.z() > 0 && centre.z() < PLACE.z() + DROP.z();
    }
  }

  private final Content content;
  private final Simulation simulation;
  private final Witness witness;
  private final Body carton;

  CartonSetup(String robot, Content content, Settings settings, long seed) {
    this.content = content;
    RandomGenerator random = Seeds.stream(seed, "carton");
    Pose pose = Cell.scattered(PLACE, SCATTER, TURN, random);
    double mass = content.mass * random.nextDouble(1 - MASS_RANGE, 1 + MASS_RANGE);
    Scene.Builder scene =
        Cell.around(robot, HOME, settings, seed)
            .add(Cell.table(0))
            .add(
                SceneObject.free("carton", CARTON, mass, pose)
                    .withFriction(random.nextDouble(0.4, 0.7))
                    .withColour(CARTON_COLOUR));
    for (Content kind : Content.values()) {
      var walls = Cell.walls(BOX_INSIDE, BOX_HEIGHT, BOX_WALL);
      scene.add(
          SceneObject.fixture("box for " + kind.word, walls, Pose.at(kind.box()))
              .withColour(kind.boxColour));
    }
    simulation = new Simulation(scene.build(), seed);
    witness = new Witness(simulation);
    carton = simulation.object("carton");
  }

  @Override
  public Simulation simulation() {
    return simulation;
  }

  @Override
  public void demonstrate(Demonstrator demonstrator) {
    demonstrator.pick(carton.pose().position().plus(GRIP), APPROACH);
    demonstrator.place(content.box().withZ(PLACE.z()).plus(GRIP).plus(DROP), CARRYING_HEIGHT);
  }

  @Override
  public Verdict judge() {
    witness.letSettle();
    String subject = "the " + content.word + " carton ";
    return witness.verdict(flaw().map(flaw -> subject + flaw), subject + "is in its box");
  }

  private Optional<String> flaw() {
    Vec3 centre = carton.pose().position();
    if (Witness.robotTouches(carton)) {
      return Optional.of("still touches the robot");
    }
    if (content.boxHolds(centre)) {
      return Optional.empty();
    }
    Content other = content == Content.FULL ? Content.EMPTY : Content.FULL;
    return Optional.of(other.boxHolds(centre) ? "is in the wrong box" : "is in no box");
  }
}
