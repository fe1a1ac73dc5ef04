package prehend.experiments.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import prehend.experiments.internal.format.Numbers;
import prehend.experiments.internal.format.Table;
import prehend.experiments.internal.statistics.Comparison;
import prehend.experiments.internal.statistics.Interval;
import prehend.experiments.internal.statistics.Spread;
import prehend.experiments.internal.statistics.Summary;
import prehend.experiments.internal.statistics.Summary.Failure;
import prehend.experiments.internal.statistics.Summary.Tally;
import prehend.experiments.internal.trial.Setup;

/** A summary as tables. */
final class Tables {
  private Tables() {}

  /** Those that are exported, by the name of their file. */
  static Map<String, Table> all(Summary summary) {
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("success", success(summary));
    tables.put("metrics", metrics(summary));
    tables.put("comparisons", comparisons(summary, comparison -> true));
    tables.put("failures", failures(summary));
    tables.values().removeIf(table -> table.rows().isEmpty());
    return tables;
  }

  static Table success(Summary summary) {
    List<List<String>> rows = new ArrayList<>();
    for (Tally tally : summary.conditions()) {
      rows.add(
          List.of(
              tally.name(),
              "" + tally.trials(),
              "" + tally.successes(),
              tally.trials() == 0 ? "" : percent(tally.rate()),
              percent(tally.interval().low()) + " to " + percent(tally.interval().high()),
              "" + tally.falseClaims()));
    }
    return new Table(
        List.of("condition", "trials", "successes", "rate", "95% interval", "false claims"),
        1,
        rows);
  }

  static Table metrics(Summary summary) {
    List<List<String>> rows = new ArrayList<>();
    for (String metric : summary.metricNames()) {
      for (Tally tally : summary.conditions()) {
        Spread spread = tally.metrics().get(metric);
        if (spread != null) {
          List<String> row = new ArrayList<>(List.of(metric, tally.name(), "" + spread.count()));
          Interval mean = spread.interval();
          DoubleStream.of(
                  spread.mean(),
                  mean.low(),
                  mean.high(),
                  spread.min(),
                  spread.median(),
                  spread.max())
              .forEach(value -> row.add(Numbers.brief(value)));
          rows.add(row);
        }
      }
    }
    return new Table(
        List.of(
            "metric", "condition", "trials", "mean", "95% low", "95% high", "min", "median", "max"),
        2,
        rows);
  }

  static Table comparisons(Summary summary, Predicate<Comparison> wanted) {
    return new Table(
        List.of(
            "measure", "from", "to", "pairs", "rose", "fell", "mean change", "p", "corrected p"),
        3,
        summary.comparisons().stream().filter(wanted).map(Tables::row).toList());
  }

  static boolean showsChangeInSuccess(Comparison comparison) {
    return comparison.measure().equals("success") && comparison.significant();
  }

  static Table failures(Summary summary) {
    List<List<String>> rows = new ArrayList<>();
    for (Tally tally : summary.conditions()) {
      for (Failure failure : tally.failures()) {
        rows.add(
            List.of(
                tally.name(), failure.reason(), "" + failure.count(), "" + failure.seeds().get(0)));
      }
    }
    return new Table(List.of("condition", "failure", "trials", "first seed"), 2, rows);
  }

  static Table setups(Summary summary) {
    List<List<String>> rows = new ArrayList<>();
    for (Tally tally : summary.conditions()) {
      Setup setup = tally.setup();
      String model = Objects.toString(setup.model(), "shipped") + " " + setup.modelChecksum();
      rows.add(
          List.of(
              tally.name(), setup.world(), setup.robot(), assignments(setup.settings()), model));
    }
    return new Table(List.of("condition", "world", "robot", "settings", "model, SHA-256"), 5, rows);
  }

  static String assignments(Map<String, String> settings) {
    return settings.entrySet().stream()
        .map(setting -> setting.getKey() + "=" + setting.getValue())
        .collect(Collectors.joining(" "));
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  private static String probability(double p) {
    return String.format(Locale.ROOT, p < 0.001 ? "%.1e" : "%.3f", p);
  }

  private static List<String> row(Comparison comparison) {
    return List.of(
        comparison.measure(),
        comparison.first(),
        comparison.second(),
        "" + comparison.pairs(),
        "" + comparison.higher(),
        "" + comparison.lower(),
        Numbers.brief(comparison.difference()),
        probability(comparison.p()),
        probability(comparison.correctedP()));
  }
}
