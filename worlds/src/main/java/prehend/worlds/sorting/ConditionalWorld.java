package prehend.worlds.sorting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;
import prehend.core.recording.Channels;
import prehend.core.recording.RecordingFiles;
import prehend.core.robot.RobotDescription;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.learning.solutions.SolutionPool;
import prehend.learning.solutions.execution.Effector;
import prehend.learning.solutions.execution.Scheduler;
import prehend.worlds.Arms;
import prehend.worlds.HandGuiding;
import prehend.worlds.Lesson;
import prehend.worlds.Stage;
import prehend.worlds.Verdict;
import prehend.worlds.sorting.program.Yielding;

/** A task that is taught by demonstration and run from a pool of solutions. */
abstract class ConditionalWorld implements HandGuiding {
  static final Setting<Boolean> MONITOR =
      Setting.flag("monitor", true, "whether to watch for anomalies, and switch or stop at one");

  /** Time for one execution with all its switches, even from a slow teacher [s]. */
  static final double EXECUTION_TIME = 90;

  /** The scene of a trial. */
  abstract Setup setup(String robot, Settings settings, long seed);

  /** The scene of one of a lesson's demonstrations, counted from 0. */
  abstract Setup setup(Lesson lesson, int demo);

  Programs programs(SolutionPool pool, Settings settings) {
    boolean monitored = settings.get(MONITOR);
    return (robot, journal, seed) -> new Scheduler(pool, new Effector(robot), journal, monitored);
  }

  @Override
  public Programs programs(Optional<Path> model, Settings settings) {
    return programs(model.map(this::readPool).orElseGet(this::shippedPool), settings);
  }

  @Override
  public List<String> robots() {
    return Arms.BUILT_IN;
  }

  @Override
  public boolean takesAnyArm() {
    return true;
  }

  @Override
  public double timeLimit(Settings settings) {
    return EXECUTION_TIME;
  }

  @Override
  public Stage stage(String robot, Settings settings, long seed) {
    Setup setup = setup(robot, settings, seed);
    return new Stage(setup.simulation(), setup);
  }

  @Override
  public Guidance guidance(RobotDescription robot, BooleanSupplier gripperClosed) {
    Effector effector = new Effector(robot);
    return new Guidance(
        effector.wrist().tare(), new Yielding(robot, effector, gripperClosed), effector);
  }

  @Override
  public Stage stage(Lesson lesson, int demo) {
    Setup setup = setup(lesson, demo);
    return new Stage(setup.simulation(), setup);
  }

  @Override
  public List<Path> teach(Lesson lesson) {
    List<Path> files = new ArrayList<>();
    for (int demo = 0; demo < lesson.demos(); demo++) {
      Path file = lesson.file(demo);
      Setup setup = setup(lesson, demo);
      lesson.audience().accept(setup.simulation());
      Demonstrator demonstrator =
          new Demonstrator(setup.simulation(), file.toString(), lesson.seedOf(demo));
      setup.demonstrate(demonstrator);
      Verdict verdict = setup.judge();
      if (!verdict.success()) {
        throw new InputException(
            "the teacher failed in demonstration " + (demo + 1) + ": " + verdict.reason(),
            "Choose settings under which the task can be done");
      }
      RecordingFiles.write(file, demonstrator.recording());
      files.add(file);
      lesson.progress().report(files.size(), lesson.demos());
    }
    return files;
  }

  /** With fewer channels, a program would claim what it has not felt. */
  private SolutionPool readPool(Path file) {
    SolutionPool pool = SolutionPool.read(file);
    pool.requireChannels(Channels.STANDARD);
    List<String> missing =
        Channels.STANDARD.stream().filter(channel -> !pool.channels().contains(channel)).toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          file,
          "this model is for other sensors: it lacks " + String.join(", ", missing),
          "Learn it from recordings with all 15 channels, as \"prehend teach "
              + name()
              + "\" makes");
    }
    return pool;
  }

  private SolutionPool shippedPool() {
    String file = name() + ".json";
    return SolutionPool.parse(Path.of(file), InputFiles.readResource(ConditionalWorld.class, file));
  }
}
