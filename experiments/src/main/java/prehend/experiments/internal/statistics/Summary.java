package prehend.experiments.internal.statistics;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import prehend.experiments.internal.batch.Experiment;
import prehend.experiments.internal.batch.ResultFolder;
import prehend.experiments.internal.trial.Provenance;
import prehend.experiments.internal.trial.Setup;

/**
 * What an experiment's trials show; {@code summary.json} holds it.
 *
 * @param trials those that have finished, over all conditions
 * @param planned those of the whole experiment, of which a shard runs a part
 * @param interval for the rate of success over all conditions
 */
public record Summary(
    String format,
    int version,
    String title,
    int trials,
    int successes,
    int falseClaims,
    Interval interval,
    int planned,
    List<Tally> conditions,
    List<Comparison> comparisons,
    Provenance provenance) {

  /** Sums up whatever a folder holds. The order in which trials ended makes no difference. */
  public static Summary of(ResultFolder folder) {
    Experiment experiment = folder.manifest().experiment();
    List<Column> columns =
        IntStream.range(0, experiment.conditions().size())
            .mapToObj(condition -> new Column(folder, condition))
            .toList();
    List<Tally> tallies = columns.stream().map(Column::tally).toList();
    int trials = tallies.stream().mapToInt(Tally::trials).sum();
    int successes = tallies.stream().mapToInt(Tally::successes).sum();
    return new Summary(
        "prehend-summary",
        1,
        experiment.title(),
        trials,
        successes,
        tallies.stream().mapToInt(Tally::falseClaims).sum(),
        Interval.wilson(successes, trials),
        experiment.trialCount(),
        tallies,
        Comparison.of(columns, experiment.compare()),
        folder.manifest().provenance());
  }

  /** The names of all metrics, in alphabetical order. */
  public List<String> metricNames() {
    return conditions.stream()
        .flatMap(tally -> tally.metrics.keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** One condition's results. */
  public record Tally(
      String name,
      int trials,
      int successes,
      int falseClaims,
      Interval interval,
      Map<String, Spread> metrics,
      List<Failure> failures,
      Setup setup) {
    /** The share of trials that succeeded; NaN if none has run. */
    public double rate() {
      return (double) successes / trials;
    }
  }

  /** Trials that failed for one reason; {@code #} stands for numbers that differ among them. */
  public record Failure(String reason, int count, List<Long> seeds) {}
}
