package prehend.learning.solutions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import prehend.core.Progress;
import prehend.core.io.InputException;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.learning.clustering.Dendrogram;

/**
 * Learns a pool of solutions from unlabelled demonstrations (section III). It uses no randomness.
 */
public final class SolutionLearner {
  static final int MOST_CHANNELS = 64;
  static final int MOST_SOLUTIONS = 50;
  static final int MOST_STEPS = 6001;
  private static final int MOST_DEMONSTRATIONS = 500;
  private static final int FEWEST_SAMPLES = 3;
  private static final double HIGHEST_THRESHOLD = 1e12;

  /** What precedes the file's name in "a/b.csv", or in "a/b.csv#label" for one of its demos. */
  private static final String FOLDERS = "^.*?[/\\\\](?=[^/\\\\]*?(\\.\\w+#.*)?$)";

  /** With fewer executions of any solution, a robot is held to the demonstrations' limits. */
  private static final int ENOUGH_EXECUTIONS = 2;

  private static final Setting<Optional<Integer>> SOLUTIONS =
      Setting.integer("solutions", 1, 1, MOST_SOLUTIONS, "how many solutions were shown").orAuto();
  private static final Setting<Double> CUTOFF =
      Setting.number("cutoff", 1, 0, 1e6, "the wrench filter's cutoff [Hz]; 0 for none");
  private static final Setting<Optional<Integer>> HOLD =
      Setting.integer("hold", 1, 1, 1000, "samples over the threshold before an anomaly").orAuto();
  private static final Setting<Optional<Double>> THRESHOLD =
      Setting.number(
              "threshold", 6, 1e-3, HIGHEST_THRESHOLD, "the limit on the Mahalanobis distance")
          .orAuto();
  private static final Setting<Boolean> EVIDENCE =
      Setting.flag(
          "evidence", true, "with a calibrated threshold, catch faint, lasting deviations");
  private static final Setting<Boolean> KEEP_ALL =
      Setting.flag("keep-all", false, "learn from demonstrations that look botched too");

  /** What {@link #learn} takes. */
  public static final List<Setting<?>> SETTINGS =
      List.of(SOLUTIONS, CUTOFF, HOLD, THRESHOLD, EVIDENCE, KEEP_ALL);

  private final Settings settings;
  private final List<Recording> recordings;
  private final Demonstrations demonstrations;
  private final Sensing sensing;

  private SolutionLearner(List<Recording> recordings, Settings settings) {
    this.settings = settings;
    this.recordings = recordings;
    demonstrations =
        new Demonstrations(
            recordings, period(recordings), settings.get(CUTOFF), settings.get(HOLD));
    sensing = demonstrations.sensing;
  }

  /**
   * A pool and what went into it.
   *
   * @param groups for each solution, the indices of its demonstrations
   * @param setAside the demonstrations that resemble no others, and were left out
   * @param tree the single linkage of all demonstrations
   */
  public record Result(
      SolutionPool pool, List<List<Integer>> groups, List<Recording> setAside, Dendrogram tree) {}

  /** A pool from good runs of any skill, with the default settings. */
  public static SolutionPool learn(List<Recording> runs) {
    return learn(runs, List.of(), Settings.DEFAULTS, Progress.NONE).pool();
  }

  /**
   * Learns from raw recordings.
   *
   * @param executions successful runs of a robot that played these solutions, if any. They leave
   *     the means alone, widen the covariances where the robot differs, and set its limits.
   * @param settings of {@link #SETTINGS}; the pool notes any units of {@link RecordingFiles} too
   */
  public static Result learn(
      List<Recording> demonstrations,
      List<Recording> executions,
      Settings settings,
      Progress progress) {
    validate(demonstrations, settings);
    List<String> channels = demonstrations.get(0).channels();
    executions.forEach(run -> run.requireChannels(channels, demonstrations.get(0).name()));
    SolutionLearner learner =
        new SolutionLearner(
            demonstrations.stream().map(d -> d.select(channels)).toList(), settings);
    return learner.learn(executions.stream().map(learner::even).toList(), progress);
  }

  private Result learn(List<Recording> executions, Progress progress) {
    Grouping grouping = demonstrations.grouped(settings.get(SOLUTIONS), settings.get(KEEP_ALL));
    List<List<Integer>> groups = grouping.groups();
    if (groups.size() > MOST_SOLUTIONS) {
      throw new InputException(
          "the demonstrations fall into " + groups.size() + " groups",
          "Give one task at a time, or --set solutions=N");
    }
    List<Cluster> clusters = new ArrayList<>();
    List<Solution> solutions = new ArrayList<>();
    for (List<Integer> group : groups) {
      progress.report(clusters.size(), 2L * groups.size());
      Cluster cluster = demonstrations.cluster(group);
      clusters.add(cluster);
      solutions.add(solution("solution " + clusters.size(), group, cluster));
    }
    Calibration shown = new Calibration(sensing);
    Calibration played = new Calibration(sensing);
    // Under limits that nothing passes, the best solution is simply the closest.
    Levels lax = Calibration.manual(sensing, HIGHEST_THRESHOLD);
    List<Solution> owners =
        executions.stream().map(e -> Inspection.best(solutions, e, lax).solution()).toList();
    boolean enough = true;
    List<Solution> widened = new ArrayList<>();
    for (int s = 0; s < groups.size(); s++) {
      Solution solution = solutions.get(s);
      List<Recording> own =
          IntStream.range(0, owners.size())
              .filter(e -> owners.get(e).equals(solution))
              .mapToObj(executions::get)
              .toList();
      enough &= own.size() >= ENOUGH_EXECUTIONS;
      widened.add(widen(solution, own, played));
      if (settings.get(THRESHOLD).isEmpty()) {
        holdOut(widened.get(s), clusters.get(s), groups.get(s), shown);
      }
      progress.report(groups.size() + s + 1L, 2L * groups.size());
    }
    shown.addAll(played);
    SolutionPool pool =
        new SolutionPool(
            "the model",
            sensing,
            widened,
            limits(shown),
            limits(enough ? played : shown),
            RecordingFiles.units(settings));
    // Through its file's rounding, so that it behaves the same before and after it is saved.
    return new Result(
        SolutionPool.parse(Path.of("the model"), PoolWriter.text(pool, pool.channels())),
        groups,
        grouping.outliers().stream().map(recordings::get).toList(),
        demonstrations.tree());
  }

  private Solution solution(String name, List<Integer> group, Cluster cluster) {
    List<String> files = group.stream().map(d -> shortName(recordings.get(d))).toList();
    return new Solution(
        name, files, sensing, cluster.steps(), cluster.regression(), new double[0][]);
  }

  /** Widens a solution by its executions, and scores each against the widening of the others. */
  private static Solution widen(
      Solution solution, List<Recording> executions, Calibration calibration) {
    if (executions.isEmpty()) {
      return solution;
    }
    List<double[][]> deviations =
        executions.stream().map(e -> Calibration.deviations(solution, e)).toList();
    Solution widened = solution.with(solution.regression, Calibration.widening(deviations));
    for (List<Integer> fold : Calibration.folds(executions.size())) {
      List<double[][]> others =
          IntStream.range(0, deviations.size())
              .filter(e -> !fold.contains(e))
              .mapToObj(deviations::get)
              .toList();
      Solution blind =
          others.isEmpty()
              ? widened
              : solution.with(solution.regression, Calibration.widening(others));
      fold.forEach(e -> calibration.add(blind, executions.get(e)));
    }
    return widened;
  }

  /** Scores each demonstration against the solution of the others. */
  private void holdOut(
      Solution solution, Cluster cluster, List<Integer> group, Calibration calibration) {
    for (List<Integer> fold : Calibration.folds(group.size())) {
      Solution blind =
          group.size() == 1
              ? solution
              : solution.with(cluster.regressionWithout(fold), solution.widening);
      fold.forEach(member -> calibration.add(blind, even(recordings.get(group.get(member)))));
    }
  }

  private Levels limits(Calibration calibration) {
    return settings
        .get(THRESHOLD)
        .map(t -> Calibration.manual(sensing, t))
        .orElseGet(() -> calibration.limits(settings.get(EVIDENCE)));
  }

  private Recording even(Recording recording) {
    return recording.select(sensing.names()).resampled(sensing.period());
  }

  /** A model names files without their folders, so that it is the same wherever it is learned. */
  private static String shortName(Recording recording) {
    return recording.name().replaceFirst(FOLDERS, "");
  }

  /** The median of the recordings' periods, or more if the longest would have too many steps. */
  private static double period(List<Recording> recordings) {
    double[] periods = recordings.stream().mapToDouble(Recording::period).sorted().toArray();
    double longest = recordings.stream().mapToDouble(Recording::duration).max().orElseThrow();
    double period = Math.max(periods[(periods.length - 1) / 2], longest / (MOST_STEPS - 1));
    for (Recording recording : recordings) {
      if (recording.duration() < (FEWEST_SAMPLES - 1.5) * period) {
        throw new InputException(
            recording.name()
                + ": it lasts "
                + recording.duration()
                + " s, and another "
                + longest
                + " s",
            "Leave it out, or check that all files have times in the same unit");
      }
    }
    // Differences of decimal times are off in their last digits.
    return new BigDecimal(period).round(new MathContext(7)).doubleValue();
  }

  private static void validate(List<Recording> recordings, Settings settings) {
    if (recordings.size() < 2) {
      throw new InputException(
          recordings.isEmpty()
              ? "there is no demonstration"
              : recordings.get(0).name() + ": a single demonstration does not show what may vary",
          "Give at least two of each solution, as files or numbered in a \"demo\" column");
    }
    if (recordings.size() > MOST_DEMONSTRATIONS) {
      throw new InputException(
          "there are " + recordings.size() + " demonstrations",
          "Give at most " + MOST_DEMONSTRATIONS);
    }
    Recording.requireSameChannels(recordings);
    for (Recording recording : recordings) {
      if (recording.size() < FEWEST_SAMPLES) {
        throw new InputException(
            recording.name() + ": it has fewer than " + FEWEST_SAMPLES + " samples",
            "Leave it out");
      }
      if (recording.channels().size() > MOST_CHANNELS) {
        throw new InputException(
            recording.name() + ": it has " + recording.channels().size() + " channels",
            "Choose at most " + MOST_CHANNELS + " with --set channels=A,B");
      }
    }
    int wanted = settings.get(SOLUTIONS).orElse(1);
    if (wanted > recordings.size()) {
      throw new InputException(
          recordings.size() + " demonstrations cannot show " + wanted + " solutions",
          "Give more of them, or fewer solutions");
    }
  }
}
