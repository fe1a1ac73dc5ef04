package prehend.worlds.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import prehend.control.grasp.Manipulator;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.robot.RobotDescription;
import prehend.core.robots.BuiltInRobots;
import prehend.core.sensor.PoseTracker;
import prehend.core.settings.Settings;
import prehend.sim.Drive;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;
import prehend.worlds.DomainRandomisation;
import prehend.worlds.Stage;
import prehend.worlds.blocks.StackingWorld.Perturbation;
import prehend.worlds.blocks.program.Block;
import prehend.worlds.blocks.program.Objective;
import prehend.worlds.blocks.program.Placed;
import prehend.worlds.blocks.program.Table;

/** Builds the simulated scene: the arm, the table with its rim, and the blocks. */
final class BlocksStage {
  static final String TRACKER = "tracker";

  private static final double TRACKER_RATE = 30;
  private static final double RIM_HEIGHT = 0.02;
  private static final double RIM_WIDTH = 0.01;
  private static final double FLOOR_DEPTH = 0.75;

  /** Tins and wooden blocks [kg/m³]. */
  private static final double LEAST_DENSITY = 400;

  private static final double MOST_DENSITY = 800;
  private static final double LEAST_FRICTION = 0.6;
  private static final double MOST_FRICTION = 1;

  private BlocksStage() {}

  static Stage of(List<Placed> layout, Objective objective, Settings settings, long seed) {
    Simulation simulation = withArm(layout, settings, seed);
    TrueScene truth = new TrueScene(simulation, Placed.blocksOf(layout));
    if (settings.get(StackingWorld.PERTURB) == Perturbation.SHUFFLE) {
      simulation.onStep(new Shuffler(truth, objective, Seeds.stream(seed, "shuffle")));
    }
    return new Stage(simulation, new BlocksReferee(truth, objective));
  }

  private static Simulation withArm(List<Placed> layout, Settings settings, long seed) {
    List<String> names = layout.stream().map(Placed::name).toList();
    Scene.Builder scene =
        arm()
            .randomisation(DomainRandomisation.of(settings, seed))
            .sensor(new PoseTracker(TRACKER, names, TRACKER_RATE));
    return furnished(scene, layout, seed);
  }

  static Scene.Builder arm() {
    return Scene.builder(Arm.ROBOT)
        .posture(Arm.READY)
        .drive("arm", Drive.LWA)
        .drive("hand", Drive.SDH);
  }

  /** Adds the table and the blocks, whose masses and friction the seed decides. */
  static Simulation furnished(Scene.Builder scene, List<Placed> layout, long seed) {
    scene.add(SceneObject.fixture(Table.NAME, Table.SLAB, Table.WORLD_FROM_SLAB));
    scene.add(SceneObject.fixture("rim", rim(), Table.WORLD_FROM_SLAB));
    scene.add(SceneObject.fixture("floor", new Shape.Box(6, 6, 0.2), Pose.at(0, 0, -FLOOR_DEPTH)));
    for (Placed placed : layout) {
      Block block = placed.block();
      RandomGenerator random = Seeds.stream(seed, "material of " + block.name());
      double mass = volume(block) * random.nextDouble(LEAST_DENSITY, MOST_DENSITY);
      scene.add(
          SceneObject.free(block.name(), block.shape(), mass, placed.worldFromBlock())
              .withFriction(random.nextDouble(LEAST_FRICTION, MOST_FRICTION))
              .withColour(rgb(block.colour())));
    }
    return new Simulation(scene.build(), Seeds.derive(seed, "sensors"));
  }

  private static List<Solid> rim() {
    Shape.Box slab = Table.SLAB;
    double x = (slab.sizeX() - RIM_WIDTH) / 2;
    double y = (slab.sizeY() - RIM_WIDTH) / 2;
    double z = (slab.sizeZ() + RIM_HEIGHT) / 2;
    List<Solid> rim = new ArrayList<>();
    for (int side : new int[] {-1, 1}) {
      rim.add(
          new Solid(new Shape.Box(RIM_WIDTH, slab.sizeY(), RIM_HEIGHT), Pose.at(side * x, 0, z)));
      rim.add(
          new Solid(new Shape.Box(slab.sizeX(), RIM_WIDTH, RIM_HEIGHT), Pose.at(0, side * y, z)));
    }
    return rim;
  }

  private static double volume(Block block) {
    double square = block.width() * block.width() * block.height();
    return block.form() == Block.Form.BOX ? square : square * Math.PI / 4;
  }

  private static int rgb(Block.Colour colour) {
    return switch (colour) {
      case RED -> 0xC8372D;
      case GREEN -> 0x3C9A4B;
      case BLUE -> 0x3468C0;
      case YELLOW -> 0xE3BE32;
    };
  }

  /** Read and solved once, when the first trial needs it. */
  private static final class Arm {
    static final RobotDescription ROBOT = BuiltInRobots.lwaSdh();
    static final double[] READY = Manipulator.readyPosture(ROBOT);
  }
}
