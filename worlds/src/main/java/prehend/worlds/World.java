package prehend.worlds;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import prehend.core.Extension;
import prehend.core.robot.RobotDescription;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.core.skill.Executive;
import prehend.core.skill.Journal;

/**
 * A task. Its stage may know everything; its program knows only what the robot senses. A world
 * keeps no state, so trials share it between threads. {@link Worlds} finds it as a service.
 */
public interface World extends Extension {
  /** One line that says what the robot does here. */
  String summary();

  /** What a user may set, besides the {@link DomainRandomisation} of every world. */
  default List<Setting<?>> settings() {
    return List.of();
  }

  /** The simulated robots that can do this task, as in {@code sim:NAME}; the default is first. */
  List<String> robots();

  /** Whether it also takes the path of a URDF or an arm file for a robot; see {@link Arms}. */
  default boolean takesAnyArm() {
    return false;
  }

  /** The files that it was read from, whose checksums a result records. */
  default List<Path> files() {
    return List.of();
  }

  /** How long a trial may last on the robot's clock [s]. */
  double timeLimit(Settings settings);

  /** Builds the simulated scene of one trial, for one of {@link #robots()} or a file's path. */
  Stage stage(String robot, Settings settings, long seed);

  /**
   * Reads a learned model, or the shipped one, and returns the programs that use it. A model is
   * read once for any number of trials.
   */
  Programs programs(Optional<Path> model, Settings settings);

  /** Builds the program of each trial. Several threads may call it at once. */
  @FunctionalInterface
  interface Programs {
    /**
     * Refuses a robot that lacks what the task needs. The seed serves the program's own random
     * choices and tells it nothing about the scene.
     */
    Executive create(RobotDescription robot, Journal journal, long seed);
  }
}
