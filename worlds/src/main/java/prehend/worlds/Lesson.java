package prehend.worlds;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import prehend.core.Progress;
import prehend.core.Seeds;
import prehend.core.settings.Settings;
import prehend.sim.Simulation;

/** What a simulated teacher is asked to do. Immutable. */
public final class Lesson {
  private final String robot;
  private final Settings settings;
  private final int demos;
  private final long seed;
  private final Path folder;
  private final Progress progress;
  private final Consumer<Simulation> audience;

  /**
   * A lesson that nobody watches.
   *
   * @param robot one of the world's {@link World#robots}
   * @param demos how many demonstrations to give, at least one
   * @param folder where to leave them
   */
  public Lesson(
      String robot, Settings settings, int demos, long seed, Path folder, Progress progress) {
    this(robot, settings, demos, seed, folder, progress, simulation -> {});
  }

  private Lesson(
      String robot,
      Settings settings,
      int demos,
      long seed,
      Path folder,
      Progress progress,
      Consumer<Simulation> audience) {
    if (demos < 1) {
      throw new IllegalArgumentException("demos must be >= 1, got " + demos);
    }
    this.robot = robot;
    this.settings = settings;
    this.demos = demos;
    this.seed = seed;
    this.folder = folder;
    this.progress = progress;
    this.audience = audience;
  }

  /** The same lesson for an audience, such as a viewer, that is given what is {@link #show}n. */
  public Lesson watchedBy(Consumer<Simulation> watcher) {
    return new Lesson(robot, settings, demos, seed, folder, progress, watcher);
  }

  /** A teacher calls this with each simulation before starting in it. */
  public void show(Simulation simulation) {
    audience.accept(simulation);
  }

  /** The robot's name or path, as {@link World#stage} takes it. */
  public String robot() {
    return robot;
  }

  /** The world's settings and its {@link Teachable#teachingSettings}. */
  public Settings settings() {
    return settings;
  }

  /** How many demonstrations to give. */
  public int demos() {
    return demos;
  }

  /** The seed of what concerns the whole lesson, such as the order of its cases. */
  public long seed() {
    return seed;
  }

  /** The seed of one demonstration's scene and teacher. */
  public long seedOf(int demo) {
    return Seeds.derive(seed, "demonstration " + demo);
  }

  /** Where to leave the demonstrations. */
  public Path folder() {
    return folder;
  }

  /** The usual file for a demonstration, counted from 0. The names sort in their order. */
  public Path file(int demo) {
    String digits = "%0" + Math.max(2, Integer.toString(demos).length()) + "d";
    return folder.resolve(String.format(Locale.ROOT, "demo-" + digits + ".csv", demo + 1));
  }

  /** Hears how far the lesson has got. */
  public Progress progress() {
    return progress;
  }
}
