package prehend.worlds.sorting;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import prehend.core.io.InputFiles;
import prehend.core.robot.RobotDescription;
import prehend.core.settings.Settings;
import prehend.learning.solutions.SolutionPool;
import prehend.worlds.Arms;
import prehend.worlds.HandGuiding;
import prehend.worlds.Lesson;
import prehend.worlds.Stage;

/** A task that is taught by demonstration and run from a pool of solutions. */
abstract class ConditionalWorld implements HandGuiding {
  /** Time for one execution with all its switches, even from a slow teacher [s]. */
  static final double EXECUTION_TIME = 90;

  /** The scene of a trial. */
  abstract Setup setup(String robot, Settings settings, long seed);

  /** The scene of one of a lesson's demonstrations, counted from 0. */
  abstract Setup setup(Lesson lesson, int demo);

  Programs programs(SolutionPool pool, Settings settings) {
    return Conditional.programs(pool, settings);
  }

  @Override
  public Programs programs(Optional<Path> model, Settings settings) {
    return programs(
        model.map(file -> Conditional.read(file, name())).orElseGet(this::shippedPool), settings);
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
    return Conditional.guidance(robot, gripperClosed);
  }

  @Override
  public Stage stage(Lesson lesson, int demo) {
    Setup setup = setup(lesson, demo);
    return new Stage(setup.simulation(), setup);
  }

  @Override
  public List<Path> teach(Lesson lesson) {
    return Conditional.teach(lesson, demo -> setup(lesson, demo));
  }

  private SolutionPool shippedPool() {
    String file = name() + ".json";
    return SolutionPool.parse(Path.of(file), InputFiles.readResource(ConditionalWorld.class, file));
  }
}
