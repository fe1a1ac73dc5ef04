package prehend.learning.solutions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import prehend.core.io.InputException;
import prehend.core.io.OutputFiles;
import prehend.core.recording.Channels;
import prehend.core.recording.Recording;
import prehend.core.recording.Signals;
import prehend.core.skill.Executive;
import prehend.core.skill.Journal;
import prehend.core.skill.Outline;

/** The solutions of one task, with the limits of their monitor. It is immutable. */
public final class SolutionPool {
  final Sensing sensing;

  /** For runs with a timing of their own, such as a person's. */
  final Levels limits;

  /** For a robot that plays a solution. */
  final Levels playbackLimits;

  private final String source;
  private final List<Solution> solutions;
  private final Map<String, String> fileUnits;

  SolutionPool(
      String source,
      Sensing sensing,
      List<Solution> solutions,
      Levels limits,
      Levels playbackLimits,
      Map<String, String> fileUnits) {
    this.source = source;
    this.sensing = sensing;
    this.solutions = List.copyOf(solutions);
    this.limits = limits;
    this.playbackLimits = playbackLimits;
    this.fileUnits = Collections.unmodifiableMap(new TreeMap<>(fileUnits));
  }

  /** Reads a {@code prehend-solutions} file; a damaged one is an input error. */
  public static SolutionPool read(Path file) {
    return PoolReader.pool(PoolWriter.FORMAT.read(file));
  }

  /** The pool in a text; {@code file} names it in messages. */
  public static SolutionPool parse(Path file, String text) {
    return PoolReader.pool(PoolWriter.FORMAT.parse(file, text));
  }

  /** Writes what {@link #read} reads, whole or not at all. */
  public void write(Path file) {
    OutputFiles.write(file, PoolWriter.text(this, channels()));
  }

  /** The names of the signals that its solutions describe. */
  public List<String> channels() {
    return sensing.names();
  }

  /** The time between the steps of every solution [s]. */
  public double period() {
    return sensing.period();
  }

  /** The settings, such as length=mm, that gave the units of its demonstrations' files. */
  public Map<String, String> fileUnits() {
    return fileUnits;
  }

  /** In the order of their first demonstrations. */
  public List<Solution> solutions() {
    return solutions;
  }

  /** The solution to try first: the shortest (section IV-A). */
  public Solution nominal() {
    return solutions.stream().min(Comparator.comparingDouble(Solution::duration)).orElseThrow();
  }

  /** The limit on the Mahalanobis distance over all channels, for recordings. */
  public double threshold() {
    return limits.sharp[0];
  }

  /** The solutions for a person to read, linked by the switches that a run may make. */
  public Outline outline() {
    String first = nominal().name();
    List<Outline.Part> parts = new ArrayList<>();
    List<Outline.Link> links = new ArrayList<>();
    for (Solution solution : solutions) {
      boolean isFirst = solution.name().equals(first);
      String role = isFirst ? "The shortest, so it is tried first" : "May take over at an anomaly";
      String source =
          String.format(
              Locale.ROOT,
              "%.1f s, from %s",
              solution.duration(),
              String.join(", ", solution.demonstrations()));
      parts.add(
          isFirst ? 0 : parts.size(), new Outline.Part(solution.name(), List.of(role, source)));
      solutions.stream()
          .map(Solution::name)
          .filter(other -> !other.equals(first) && !other.equals(solution.name()))
          .forEach(other -> links.add(new Outline.Link(solution.name(), other, "")));
    }
    return new Outline("Solutions", parts, links, Map.of());
  }

  /** Refuses a robot that lacks a channel of this pool. */
  public void requireChannels(List<String> available) {
    List<String> missing = missingFrom(available);
    if (!missing.isEmpty()) {
      throw new InputException(
          source + ": this model is for other sensors: it needs " + String.join(", ", missing),
          "Learn it from recordings of " + String.join(", ", available));
    }
  }

  /** The pool's marginal over those of its channels that are named. Its limits stay as they are. */
  public SolutionPool restrictedTo(List<String> available) {
    List<String> kept = channels().stream().filter(available::contains).toList();
    if (kept.isEmpty()) {
      requireChannels(available);
    }
    return kept.size() == sensing.size()
        ? this
        : parse(Path.of(source), PoolWriter.text(this, kept));
  }

  /**
   * The program of one execution (algorithm 1). It tares the wrist and plays the nominal solution.
   * At each anomaly it switches into the nearest solution not yet tried, and with none left it
   * halts. A pool without the tool's whole pose is refused.
   */
  public Executive executive(Effector effector, Journal journal) {
    return new Scheduler(this, effector, journal, true);
  }

  /** A program that plays the nominal solution unwatched, and then claims to have completed. */
  public Executive blindReplay(Effector effector, Journal journal) {
    return new Scheduler(this, effector, journal, false);
  }

  /**
   * A monitor for a skill that plays a solution.
   *
   * @param solutionTime the skill's place in the solution [s]; NaN while it is not to be judged
   */
  public SolutionMonitor monitor(Solution solution, Signals signals, DoubleSupplier solutionTime) {
    solution.requireOf(sensing);
    requireChannels(signals.channels());
    return new SolutionMonitor(solution, signals, solutionTime, playbackLimits);
  }

  /** A monitor for any skills: it finds their place in the solution from the signals alone. */
  public SolutionMonitor monitor(Solution solution, Signals signals) {
    solution.requireOf(sensing);
    requireChannels(signals.channels());
    return new SolutionMonitor(solution, signals, null, limits);
  }

  /** Holds a raw recording against every solution. It has an anomaly if none explains it. */
  public Finding check(Recording recording) {
    List<String> missing = missingFrom(recording.channels());
    if (!missing.isEmpty()) {
      List<String> shared = channels().stream().filter(recording.channels()::contains).toList();
      List<String> others =
          recording.channels().stream()
              .filter(c -> !shared.contains(c) && !Channels.STANDARD.contains(c))
              .toList();
      throw new InputException(
          recording.name()
              + ": its header row lacks "
              + String.join(", ", missing)
              + ", which "
              + source
              + " needs",
          (others.isEmpty()
                  ? "Use"
                  : "Rename any of " + String.join(", ", others) + " that mean them, or use")
              + " a model learned from these sensors"
              + (shared.isEmpty()
                  ? ""
                  : ", or check the rest alone with --set channels=" + String.join(",", shared)));
    }
    return Inspection.best(
        solutions, recording.select(channels()).resampled(sensing.period()), limits);
  }

  private List<String> missingFrom(List<String> available) {
    return channels().stream().filter(channel -> !available.contains(channel)).toList();
  }
}
