package prehend.worlds.internal.blocks;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import prehend.control.grasp.Manipulator;
import prehend.core.Seeds;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.learning.logic.Transition;
import prehend.learning.rules.RuleSet;
import prehend.learning.solutions.SolutionPool;
import prehend.worlds.Explorable;
import prehend.worlds.Lesson;
import prehend.worlds.Stage;
import prehend.worlds.Teachable;
import prehend.worlds.internal.Shipped;
import prehend.worlds.internal.blocks.program.Block;
import prehend.worlds.internal.blocks.program.Objective;
import prehend.worlds.internal.blocks.program.Placed;
import prehend.worlds.internal.blocks.program.Strategist;

/** What the two blocks worlds share: all but their objects, their layouts and their objective. */
abstract class StackingWorld implements Teachable, Explorable {
  static final Setting<Perception> PERCEPTION =
      Setting.choice("perception", Perception.STEREO, "what tells the robot where objects are");
  static final Setting<String> VIEWS =
      Setting.text("views", BlocksCamera.SIMULATED, "the file of views that stereo learns from");
  static final Setting<Perturbation> PERTURB =
      Setting.choice(
          "perturb",
          Perturbation.NONE,
          "someone moves an object, knocks a pile over, or knocks one from the hand");
  static final Setting<Boolean> MONITOR =
      Setting.flag("monitor", true, "whether the learned grip monitor watches each lift and carry");
  static final Setting<String> GRIP =
      Setting.text("grip", "shipped", "the file of that monitor's model");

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
    return BlocksStage.ROBOTS;
  }

  @Override
  public boolean takesAnyArm() {
    return true;
  }

  @Override
  public double timeLimit(Settings settings) {
    return SECONDS_PER_OBJECT * (settings.get(objects) + 1);
  }

  @Override
  public Stage stage(String robot, Settings settings, long seed) {
    List<Placed> layout = layout(settings, Seeds.stream(seed, "layout"));
    return BlocksStage.of(robot, layout, objective, settings, seed);
  }

  @Override
  public Programs programs(Optional<Path> model, Settings settings) {
    RuleSet rules = rules(model);
    SolutionPool grip = grip(settings.get(GRIP));
    ProgramMaker maker = maker(rules, settings);
    return (robot, journal, seed) -> {
      Manipulator arm = Manipulator.of(robot, journal, Seeds.derive(seed, "arm"));
      if (settings.get(MONITOR)) {
        grip.requireChannels(arm.touch().channels());
        arm.watchWhileHolding(() -> grip.monitor(grip.nominal(), arm.touch()));
      }
      return maker.make(arm, robot, journal, seed);
    };
  }

  @Override
  public int usualDemos() {
    return GripLesson.USUAL_DEMOS;
  }

  @Override
  public List<Path> teach(Lesson lesson) {
    return new GripLesson(this, maker(shipped(), lesson.settings()), lesson).teach();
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

  /** The rules in a model's file, or else this world's own. */
  public RuleSet rules(Optional<Path> model) {
    return model.map(file -> Strategist.checked(RuleSet.read(file), file)).orElseGet(this::shipped);
  }

  RuleSet shipped() {
    return Shipped.read(StackingWorld.class, name() + ".rules", RuleSet::parse);
  }

  private ProgramMaker maker(RuleSet rules, Settings settings) {
    return new ProgramMaker(catalogue, blocks(settings), objective, rules, settings);
  }

  private static SolutionPool grip(String file) {
    return file.equals(GRIP.defaultText())
        ? Shipped.read(StackingWorld.class, "grip.json", SolutionPool::parse)
        : SolutionPool.read(Path.of(file));
  }

  enum Perception {
    STEREO,
    TRACKER
  }

  enum Perturbation {
    NONE,
    SHUFFLE,
    TOPPLE,
    DROP
  }
}
