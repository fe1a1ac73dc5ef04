package prehend.worlds;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import prehend.core.Progress;
import prehend.core.Seeds;
import prehend.core.settings.Settings;
import prehend.sim.Simulation;

/**
 * What a simulated teacher is asked to do.
 *
 * @param robot one of the world's {@link World#robots}
 * @param demos how many demonstrations to give
 * @param folder where to leave them
 * @param audience is given each simulation before the teacher starts in it
 */
public record Lesson(
    String robot,
    Settings settings,
    int demos,
    long seed,
    Path folder,
    Progress progress,
    Consumer<Simulation> audience) {

  /** A lesson that nobody watches. */
  public Lesson(
      String robot, Settings settings, int demos, long seed, Path folder, Progress progress) {
    this(robot, settings, demos, seed, folder, progress, simulation -> {});
  }

  /** The usual file for a demonstration, counted from 0. The names sort in their order. */
  public Path file(int demo) {
    String digits = "%0" + Math.max(2, Integer.toString(demos).length()) + "d";
    return folder.resolve(String.format(Locale.ROOT, "demo-" + digits + ".csv", demo + 1));
  }

  /** The seed of one demonstration's scene and teacher. */
  public long seedOf(int demo) {
    return Seeds.derive(seed, "demonstration " + demo);
  }
}
