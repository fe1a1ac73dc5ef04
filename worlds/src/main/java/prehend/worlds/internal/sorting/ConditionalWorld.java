package prehend.worlds.internal.sorting;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import prehend.core.robot.RobotDescription;
import prehend.core.settings.Settings;
import prehend.learning.solutions.SolutionPool;
import prehend.worlds.Arms;
import prehend.worlds.HandGuiding;

/** A task that is taught by demonstration and run from a pool of solutions. */
abstract class ConditionalWorld implements HandGuiding {
  /** Time for one execution with all its switches, even from a slow teacher [s]. */
  static final double EXECUTION_TIME = 90;

  Programs programs(SolutionPool pool, Settings settings) {
    return Conditional.programs(pool, settings);
  }

  @Override
  public Programs programs(Optional<Path> model, Settings settings) {
    return programs(Conditional.pool(model, name()), settings);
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
  public Guidance guidance(RobotDescription robot, BooleanSupplier gripperClosed) {
    return Conditional.guidance(robot, gripperClosed);
  }
}
