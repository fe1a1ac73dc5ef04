package prehend.worlds.internal.sorting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import prehend.core.io.InputException;
import prehend.core.recording.Channels;
import prehend.core.robot.RobotDescription;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.learning.solutions.Effector;
import prehend.learning.solutions.SolutionPool;
import prehend.worlds.HandGuiding;
import prehend.worlds.Lesson;
import prehend.worlds.World;
import prehend.worlds.internal.Lessons;
import prehend.worlds.internal.Shipped;
import prehend.worlds.internal.sorting.program.Yielding;

/** How any conditional task is taught and run, whether it is built in or from a scene file. */
public final class Conditional {
  public static final Setting<Boolean> MONITOR =
      Setting.flag("monitor", true, "whether to watch for anomalies, and switch or stop at one");

  private Conditional() {}

  public static World.Programs programs(SolutionPool pool, Settings settings) {
    boolean monitored = settings.get(MONITOR);
    return (robot, journal, seed) ->
        monitored
            ? pool.executive(new Effector(robot), journal)
            : pool.blindReplay(new Effector(robot), journal);
  }

  public static HandGuiding.Guidance guidance(
      RobotDescription robot, BooleanSupplier gripperClosed) {
    Effector effector = new Effector(robot);
    return new HandGuiding.Guidance(
        effector.wrist().tare(), new Yielding(robot, effector, gripperClosed), effector);
  }

  /** Gives each demonstration of a lesson in the scene that is set up for its number. */
  public static List<Path> teach(Lesson lesson, IntFunction<Setup> setups) {
    List<Path> files = new ArrayList<>();
    for (int demo = 0; demo < lesson.demos(); demo++) {
      Setup setup = setups.apply(demo);
      lesson.show(setup.simulation());
      Demonstrator demonstrator =
          new Demonstrator(setup.simulation(), lesson.file(demo).toString(), lesson.seedOf(demo));
      setup.demonstrate(demonstrator);
      files.add(Lessons.keep(lesson, demo, setup.judge(), demonstrator.recording()));
    }
    return files;
  }

  /** The model that was given, or else the one that ships with a built-in world. */
  static SolutionPool pool(Optional<Path> model, String world) {
    return model
        .map(given -> read(given, world))
        .orElseGet(() -> Shipped.read(Conditional.class, world + ".json", SolutionPool::parse));
  }

  /** Reads a world's model. With fewer channels, a program would claim what it has not felt. */
  public static SolutionPool read(Path file, String world) {
    SolutionPool pool = SolutionPool.read(file);
    pool.requireChannels(Channels.STANDARD);
    List<String> missing =
        Channels.STANDARD.stream().filter(channel -> !pool.channels().contains(channel)).toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          file,
          "this model is for other sensors: it lacks " + String.join(", ", missing),
          "Learn it from recordings with all 15 channels, as \"prehend teach "
              + world
              + "\" makes");
    }
    return pool;
  }
}
