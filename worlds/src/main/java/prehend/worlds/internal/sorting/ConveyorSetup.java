package prehend.worlds.internal.sorting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import prehend.core.Seeds;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;
import prehend.core.sensor.DigitalInput;
import prehend.core.settings.Settings;
import prehend.sim.Body;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;
import prehend.worlds.Verdict;
import prehend.worlds.internal.Bodies;
import prehend.worlds.internal.sorting.program.ConveyorProgram;

/**
 * A belt that brings items to a light barrier, and a lane for each kind of item. A lane moves on
 * what is put down on it, to make room for the next.
 */
final class ConveyorSetup implements Setup {
  private static final Vec3 HOME = new Vec3(0.46, -0.26, 0.2);
  private static final double FEED_Y = -0.3;
  private static final double BARRIER_X = 0.4;
  private static final double BARRIER_HEIGHT = 0.02;
  private static final double BARRIER_RATE = 100;

  /** Ahead of the first item, and between items [m]. */
  private static final double LEAD = 0.04;

  private static final double SPACING = 0.1;

  /** Where on a lane items are put down, and up to where it clears itself [m]. */
  private static final double PUT_X = 0.46;

  private static final double CLEAR_X = 0.62;
  private static final double LANE_LENGTH = 1.6;

  /** An item whose bottom is this near a lane lies on it [m]. */
  private static final double RESTING = 0.002;

  /** The teacher lets go this far above a lane [m]. */
  private static final double DROP = 0.008;

  /** From an item's top down to the tool [m]. */
  private static final double GRIP_DEPTH = 0.018;

  private static final double CARRYING_HEIGHT = 0.19;
  private static final double APPROACH = 0.085;

  /** How far an item is off the belt's middle [m, rad], and its mass off the usual (a share). */
  private static final double SCATTER = 0.003;

  private static final double TURN = 0.02;
  private static final double MASS_RANGE = 0.03;

  /** What the belt brings. The two boxes look alike. */
  enum Kind {
    EMPTY_BOX("empty box", 0.15, -0.1),
    FULL_BOX("full box", 0.85, 0.12),
    PROFILE("profile", 0.70, 0.36);

    private final String word;
    private final double mass;
    private final double laneY;

    Kind(String word, double mass, double laneY) {
      this.word = word;
      this.mass = mass;
      this.laneY = laneY;
    }

    private Shape.Box shape() {
      return this == PROFILE ? new Shape.Box(0.24, 0.045, 0.045) : new Shape.Box(0.08, 0.06, 0.11);
    }

    private String lane() {
      return word + " lane";
    }
  }

  private final List<Kind> kinds;
  private final Simulation simulation;
  private final Witness witness;
  private final List<Body> items;
  private final Belt feed;
  private final List<Belt> lanes = new ArrayList<>();
  private boolean blocked;

  /** The items arrive in this order. */
  ConveyorSetup(String robot, List<Kind> kinds, Settings settings, long seed) {
    this.kinds = kinds;
    Scene.Builder scene =
        Cell.around(robot, HOME, settings, seed)
            .add(Cell.table(-Belt.THICKNESS))
            .sensor(
                new DigitalInput(ConveyorProgram.BARRIER, BARRIER_RATE),
                (unusedSimulation, unusedRandom) -> values -> values[0] = blocked ? 1 : 0);
    double length = addItems(scene, Seeds.stream(seed, "items"));
    scene.add(Belt.fixture("belt", FEED_Y, length).withColour(0x2E6FBF));
    for (Kind kind : Kind.values()) {
      scene.add(Belt.fixture(kind.lane(), kind.laneY, LANE_LENGTH).withColour(0x55595E));
    }
    simulation = new Simulation(scene.build(), seed);
    witness = new Witness(simulation);
    items = IntStream.range(0, kinds.size()).mapToObj(i -> simulation.object(name(i))).toList();
    feed = new Belt(simulation.object("belt"), -1);
    for (Kind kind : Kind.values()) {
      lanes.add(new Belt(simulation.object(kind.lane()), 1));
    }
    simulation.onStep(this::runBelts);
  }

  @Override
  public Simulation simulation() {
    return simulation;
  }

  /** Shows what to do with the first item. */
  @Override
  public void demonstrate(Demonstrator demonstrator) {
    Body item = items.get(0);
    demonstrator.await(() -> blocked && item.velocity().norm() < 1e-3);
    Kind kind = kinds.get(0);
    double grip = kind.shape().sizeZ() - GRIP_DEPTH;
    demonstrator.pick(item.pose().position().withZ(grip), APPROACH);
    demonstrator.place(new Vec3(PUT_X, kind.laneY, grip + DROP), CARRYING_HEIGHT);
  }

  @Override
  public Verdict judge() {
    witness.letSettle();
    Optional<String> flaw =
        IntStream.range(0, items.size())
            .filter(i -> !isSorted(i))
            .mapToObj(i -> name(i) + " (" + kinds.get(i).word + ") is not on its lane")
            .findFirst();
    return witness.verdict(flaw, "every item is on its lane");
  }

  private boolean isSorted(int index) {
    Body item = items.get(index);
    return laneOf(kinds.get(index)).carries(item, RESTING) && !Bodies.touchesRobot(item);
  }

  private Belt laneOf(Kind kind) {
    return lanes.get(List.of(Kind.values()).indexOf(kind));
  }

  /** Returns the length of belt that they need [m]. */
  private double addItems(Scene.Builder scene, RandomGenerator random) {
    double x = BARRIER_X + LEAD;
    for (int i = 0; i < kinds.size(); i++) {
      Kind kind = kinds.get(i);
      Shape.Box shape = kind.shape();
      Vec3 place = new Vec3(x + shape.sizeX() / 2, FEED_Y, shape.sizeZ() / 2);
      double mass = kind.mass * random.nextDouble(1 - MASS_RANGE, 1 + MASS_RANGE);
      scene.add(
          SceneObject.free(name(i), shape, mass, Cell.scattered(place, SCATTER, TURN, random))
              .withFriction(random.nextDouble(0.4, 0.6))
              .withColour(kind == Kind.PROFILE ? 0xC4C9CF : 0x2F4F9F));
      x += shape.sizeX() + SPACING;
    }
    return x;
  }

  private void runBelts() {
    double time = simulation.time();
    blocked = feed.isOccupied(items, BARRIER_X, BARRIER_X, BARRIER_HEIGHT);
    feed.update(time, !blocked);
    for (Belt lane : lanes) {
      lane.update(time, lane.isOccupied(items, 0, CLEAR_X, RESTING));
    }
  }

  private static String name(int index) {
    return "item " + (index + 1);
  }
}
