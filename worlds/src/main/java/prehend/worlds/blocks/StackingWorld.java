package prehend.worlds.blocks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import prehend.control.grasp.Manipulator;
import prehend.core.Seeds;
import prehend.core.io.InputFiles;
import prehend.core.recording.Recorder;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.PoseTracker;
import prehend.core.sensor.StereoCamera;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Journal;
import prehend.learning.logic.Transition;
import prehend.learning.rules.RuleSet;
import prehend.learning.solutions.SolutionPool;
import prehend.perception.ObjectFinder;
import prehend.perception.TrackerFinder;
import prehend.perception.stereo.StereoFinder;
import prehend.sim.Simulation;
import prehend.worlds.Explorable;
import prehend.worlds.Lesson;
import prehend.worlds.Stage;
import prehend.worlds.Teachable;
import prehend.worlds.blocks.program.ArmHandler;
import prehend.worlds.blocks.program.Block;
import prehend.worlds.blocks.program.BlocksProgram;
import prehend.worlds.blocks.program.Objective;
import prehend.worlds.blocks.program.Placed;
import prehend.worlds.blocks.program.Strategist;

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

  private static final int GRIP_DEMONSTRATIONS = 20;
  private static final double SHORTEST_CARRY = 3;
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
    RuleSet rules =
        model.map(file -> Strategist.checked(RuleSet.read(file), file)).orElseGet(this::shipped);
    SolutionPool grip = grip(settings.get(GRIP));
    return (robot, journal, seed) -> {
      Manipulator arm = Manipulator.of(robot, journal, Seeds.derive(seed, "arm"));
      if (settings.get(MONITOR)) {
        grip.requireChannels(arm.touch().channels());
        arm.watchWhileHolding(() -> grip.monitor(grip.nominal(), arm.touch()));
      }
      return program(arm, rules, settings, robot, journal, seed);
    };
  }

  @Override
  public int usualDemos() {
    return GRIP_DEMONSTRATIONS;
  }

  /** The robot is its own teacher here: each carry of a trial that succeeds shows a good grip. */
  @Override
  public List<Path> teach(Lesson lesson) {
    List<Path> files = new ArrayList<>();
    for (int trial = 0; trial < lesson.demos() && files.size() < lesson.demos(); trial++) {
      for (Recording carry : goodCarries(lesson, lesson.seedOf(trial))) {
        if (files.size() < lesson.demos()) {
          files.add(lesson.file(files.size()));
          RecordingFiles.write(files.get(files.size() - 1), carry);
          lesson.progress().report(files.size(), lesson.demos());
        }
      }
    }
    return files;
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

  private List<Recording> goodCarries(Lesson lesson, long seed) {
    Stage stage = stage(lesson.robot(), lesson.settings(), seed);
    lesson.audience().accept((Simulation) stage.robot());
    Journal journal = new Journal();
    RobotDescription robot = stage.robot().description();
    Manipulator arm = Manipulator.of(robot, journal, seed);
    List<Recorder> grips = new ArrayList<>();
    arm.watchWhileHolding(
        () -> {
          grips.add(new Recorder("grip", arm.touch(), 0));
          return grips.get(grips.size() - 1);
        });
    new ControlLoop(stage.robot(), journal, timeLimit(lesson.settings()))
        .run(program(arm, shipped(), lesson.settings(), robot, journal, seed));
    return stage.referee().judge().success()
        ? grips.stream()
            .filter(grip -> !grip.isEmpty())
            .map(Recorder::recording)
            .filter(grip -> grip.duration() > SHORTEST_CARRY)
            .toList()
        : List.of();
  }

  private BlocksProgram program(
      Manipulator arm,
      RuleSet rules,
      Settings settings,
      RobotDescription robot,
      Journal journal,
      long seed) {
    Strategist strategist = new Strategist(rules, objective, Seeds.derive(seed, "planner"));
    return new BlocksProgram(arm, finder(settings, robot, arm), catalogue, strategist, journal);
  }

  private static SolutionPool grip(String file) {
    return file.equals(GRIP.defaultText())
        ? SolutionPool.parse(
            Path.of("grip.json"), InputFiles.readResource(StackingWorld.class, "grip.json"))
        : SolutionPool.read(Path.of(file));
  }

  private ObjectFinder finder(Settings settings, RobotDescription robot, Manipulator arm) {
    return switch (settings.get(PERCEPTION)) {
      case STEREO ->
          new StereoFinder(
              robot.sensor(BlocksCamera.STEREO.name(), StereoCamera.class),
              BlocksCamera.models(blocks(settings), settings.get(VIEWS)),
              robot.model(),
              new ArmHandler(arm, catalogue));
      case TRACKER -> new TrackerFinder(robot.sensor(BlocksStage.TRACKER, PoseTracker.class));
    };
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
