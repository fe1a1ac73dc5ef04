package prehend.experiments.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import prehend.experiments.internal.batch.Condition;
import prehend.experiments.internal.batch.Experiment;
import prehend.experiments.internal.batch.ResultFolder;
import prehend.experiments.internal.batch.TrialRecord;

/** One condition's results as numbers by seed; NaN stands for a value that is missing. */
final class Column {
  static final String SUCCESS = "success";

  private final Condition condition;
  private final double[] successes;
  private final Map<String, double[]> metrics = new TreeMap<>();
  private final Map<String, List<Long>> failedSeeds = new LinkedHashMap<>();
  private final Map<String, String> reasons = new HashMap<>();
  private int falseClaims;

  Column(ResultFolder folder, int index) {
    Experiment experiment = folder.manifest().experiment();
    condition = experiment.conditions().get(index);
    successes = missing(experiment.seeds().size());
    for (int seed = 0; seed < successes.length; seed++) {
      int row = seed;
      folder.get(experiment.trial(index, row)).ifPresent(record -> add(row, record));
    }
  }

  Condition condition() {
    return condition;
  }

  /** What can be compared between conditions: success, then the metrics that are no wall times. */
  Map<String, double[]> measures() {
    Map<String, double[]> measures = new LinkedHashMap<>(Map.of(SUCCESS, successes));
    metrics.forEach(measures::putIfAbsent);
    measures.keySet().removeIf(TrialRecord::isWallTime);
    return measures;
  }

  Summary.Tally tally() {
    double[] outcomes = present(successes);
    int passed = (int) Arrays.stream(outcomes).sum();
    Map<String, Spread> spreads = new TreeMap<>();
    metrics.forEach((name, values) -> spreads.put(name, Spread.of(present(values))));
    List<Summary.Failure> failures =
        failedSeeds.entrySet().stream()
            .map(
                kind ->
                    new Summary.Failure(
                        reasons.getOrDefault(kind.getKey(), ""),
                        kind.getValue().size(),
                        kind.getValue()))
            .sorted(Comparator.comparingInt(failure -> -failure.count()))
            .toList();
    return new Summary.Tally(
        condition.name(),
        outcomes.length,
        passed,
        falseClaims,
        Interval.wilson(passed, outcomes.length),
        spreads,
        failures,
        condition.setup());
  }

  private void add(int row, TrialRecord record) {
    successes[row] = record.passed() ? 1 : 0;
    falseClaims += record.falseClaim() ? 1 : 0;
    record
        .figures()
        .forEach(
            (name, value) ->
                metrics.computeIfAbsent(name, n -> missing(successes.length))[row] = value);
    if (!record.passed()) {
      // Reasons that differ only in their numbers are one kind of failure.
      String kind = record.reason().replaceAll("(?:(?<!\\w)-)?\\d+(\\.\\d+)?([eE][+-]?\\d+)?", "#");
      failedSeeds.computeIfAbsent(kind, k -> new ArrayList<>()).add(record.seed());
      reasons.merge(kind, record.reason(), (first, next) -> first.equals(next) ? first : kind);
    }
  }

  private static double[] missing(int count) {
    double[] values = new double[count];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  private static double[] present(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
  }
}
