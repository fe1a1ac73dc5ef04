package prehend.worlds.blocks;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import prehend.control.grasp.Manipulator;
import prehend.core.Seeds;
import prehend.core.io.InputFiles;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.PoseTracker;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.learning.logic.Transition;
import prehend.learning.rules.RuleSet;
import prehend.perception.ObjectFinder;
import prehend.perception.TrackerFinder;
import prehend.worlds.Explorable;
import prehend.worlds.Stage;
import prehend.worlds.World;
import prehend.worlds.blocks.program.Block;
import prehend.worlds.blocks.program.BlocksProgram;
import prehend.worlds.blocks.program.Objective;
import prehend.worlds.blocks.program.Placed;
import prehend.worlds.blocks.program.Strategist;

/** What the two blocks worlds share: all but their objects, their layouts and their objective. */
abstract class StackingWorld implements World, Explorable {
  static final Setting<Perception> PERCEPTION =
      Setting.choice("perception", Perception.TRACKER, "what tells the robot where objects are");
  static final Setting<Perturbation> PERTURB =
      Setting.choice(
          "perturb", Perturbation.NONE, "shuffle: someone moves an object between two actions");

  private static final double SECONDS_PER_OBJECT = 90;

  private final List<Block> catalogue;
  private final Objective objective;
  private final Setting<Integer> objects;

  StackingWorld(List<Block> catalogue, Objective objective, Setting<Integer> objects) {
    this.catalogue = catalogue;
    this.objective = objective;
    this.objects = objects;
  }

  @Override
  public List<String> robots() {
    return List.of("lwa-sdh");
  }

  @Override
  public double timeLimit(Settings settings) {
    return SECONDS_PER_OBJECT * (settings.get(objects) + 1);
  }

  @Override
  public Stage stage(String robot, Settings settings, long seed) {
    List<Placed> layout = layout(settings, Seeds.stream(seed, "layout"));
    return BlocksStage.of(layout, objective, settings, seed);
  }

  @Override
  public Programs programs(Optional<Path> model, Settings settings) {
    RuleSet rules =
        model.map(file -> Strategist.checked(RuleSet.read(file), file)).orElseGet(this::shipped);
    return (robot, journal, seed) ->
        new BlocksProgram(
            Manipulator.of(robot, journal, Seeds.derive(seed, "arm")),
            finder(settings.get(PERCEPTION), robot),
            catalogue,
            new Strategist(rules, objective, Seeds.derive(seed, "planner")),
            journal);
  }

  @Override
  public List<Transition> episode(long seed, int number) {
    return new Explorer(catalogue, objective, seed).episode(number);
  }

  @Override
  public int longestEpisode() {
    return Explorer.EPISODE_ACTIONS;
  }

  abstract List<Placed> layout(Settings settings, RandomGenerator random);

  /** The blocks that a trial with these settings has. */
  List<Block> blocks(Settings settings) {
    return catalogue.subList(0, settings.get(objects));
  }

  RuleSet shipped() {
    String file = name() + ".rules";
    return RuleSet.parse(Path.of(file), InputFiles.readResource(StackingWorld.class, file));
  }

  private static ObjectFinder finder(Perception perception, RobotDescription robot) {
    return switch (perception) {
      case TRACKER -> new TrackerFinder(robot.sensor(BlocksStage.TRACKER, PoseTracker.class));
    };
  }

  enum Perception {
    TRACKER
  }

  enum Perturbation {
    NONE,
    SHUFFLE
  }
}
