package prehend.worlds.internal.blocks;

import java.util.List;
import java.util.random.RandomGenerator;
import prehend.control.grasp.Manipulator;
import prehend.core.Seeds;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.PoseTracker;
import prehend.core.settings.Settings;
import prehend.sim.Drive;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;
import prehend.worlds.Arms;
import prehend.worlds.DomainRandomisation;
import prehend.worlds.Referee;
import prehend.worlds.Stage;
import prehend.worlds.internal.Colours;
import prehend.worlds.internal.Floor;
import prehend.worlds.internal.blocks.program.Block;
import prehend.worlds.internal.blocks.program.Objective;
import prehend.worlds.internal.blocks.program.Placed;
import prehend.worlds.internal.blocks.program.Table;

/** Builds the simulated scene: the arm, the table with its rim, and the blocks. */
final class BlocksStage {
  static final List<String> ROBOTS = List.of("lwa-sdh", "ur5e", "lwr");
  static final String TRACKER = "tracker";

  private static final double TRACKER_RATE = 30;

  /** The table has a rubber mat [m]. */
  private static final double ROLLING_RESISTANCE = 0.002;

  /** Tins and wooden blocks [kg/m³]. */
  private static final double LEAST_DENSITY = 400;

  private static final double MOST_DENSITY = 800;
  private static final double LEAST_FRICTION = 0.6;
  private static final double MOST_FRICTION = 1;

  private BlocksStage() {}

  static Stage of(
      String robot, List<Placed> layout, Objective objective, Settings settings, long seed) {
    Simulation simulation = withArm(robot, layout, settings, seed);
    TrueScene truth = new TrueScene(simulation, Placed.blocksOf(layout));
    Referee referee = new BlocksReferee(truth, objective);
    RandomGenerator random = Seeds.stream(seed, "perturbation");
    return switch (settings.get(StackingWorld.PERTURB)) {
      case NONE -> new Stage(simulation, referee);
      case SHUFFLE ->
          perturbed(
              simulation,
              referee,
              new BetweenMoves(truth, objective, random, new Shuffler(truth, objective, random)));
      case TOPPLE ->
          perturbed(
              simulation,
              referee,
              new BetweenMoves(truth, objective, random, new Toppler(truth, random)));
      case DROP -> perturbed(simulation, referee, new Dropper(truth, random));
    };
  }

  private static Stage perturbed(Simulation simulation, Referee referee, Perturber perturber) {
    simulation.onStep(perturber);
    return new Stage(simulation, () -> perturber.addTo(referee.judge()));
  }

  private static Simulation withArm(
      String robot, List<Placed> layout, Settings settings, long seed) {
    List<String> names = layout.stream().map(Placed::name).toList();
    Scene.Builder scene =
        (robot.equals(ROBOTS.get(0)) ? arm() : Mount.scene(Arms.named(robot)))
            .randomisation(DomainRandomisation.of(settings, seed));
    switch (settings.get(StackingWorld.PERCEPTION)) {
      case STEREO -> scene.sensor(BlocksCamera.STEREO);
      case TRACKER -> scene.sensor(new PoseTracker(TRACKER, names, TRACKER_RATE));
    }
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
    scene.add(
        SceneObject.fixture(Table.NAME, Table.SLAB, Table.WORLD_FROM_SLAB)
            .withRollingResistance(ROLLING_RESISTANCE));
    scene.add(SceneObject.fixture("rim", Table.RIM, Pose.IDENTITY));
    scene.add(Floor.beneath(0));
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

  private static double volume(Block block) {
    double square = block.width() * block.width() * block.height();
    return block.form() == Block.Form.BOX ? square : square * Math.PI / 4;
  }

  private static int rgb(Block.Colour colour) {
    return switch (colour) {
      case RED -> Colours.RED;
      case GREEN -> Colours.GREEN;
      case BLUE -> Colours.BLUE;
      case YELLOW -> Colours.YELLOW;
    };
  }

  /** Read and solved once, when the first trial needs it. */
  private static final class Arm {
    static final RobotDescription ROBOT = BuiltInRobots.lwaSdh();
    static final double[] READY = Manipulator.readyPosture(ROBOT);
  }
}
