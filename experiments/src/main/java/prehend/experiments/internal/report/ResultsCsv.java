package prehend.experiments.internal.report;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import prehend.experiments.internal.batch.Condition;
import prehend.experiments.internal.batch.Experiment;
import prehend.experiments.internal.batch.ResultFolder;
import prehend.experiments.internal.batch.TrialRecord;
import prehend.experiments.internal.format.Escapes;
import prehend.experiments.internal.format.Numbers;
import prehend.experiments.internal.statistics.Summary;
import prehend.experiments.internal.trial.Provenance;
import prehend.experiments.internal.trial.Setup;

/** One row a trial, by condition and then by seed. Each row says what made it. */
final class ResultsCsv {
  private static final List<String> OUTCOME = List.of("seed", "success", "completed", "reason");
  private static final List<String> ORIGIN =
      List.of(
          "condition",
          "world",
          "robot",
          "settings",
          "modelChecksum",
          "worldChecksum",
          "robotChecksum",
          "version",
          "commit");

  private ResultsCsv() {}

  static String of(ResultFolder folder, Summary summary) {
    Experiment experiment = folder.manifest().experiment();
    List<String> metrics = summary.metricNames();
    List<String> swept = swept(experiment.conditions());
    List<String> sweptHeader = swept.stream().map(key -> "set." + key).toList();
    StringBuilder csv = new StringBuilder(row(OUTCOME, metrics, sweptHeader, ORIGIN));
    for (int index = 0; index < experiment.conditions().size(); index++) {
      Condition condition = experiment.conditions().get(index);
      List<String> values =
          swept.stream().map(key -> condition.setup().settings().getOrDefault(key, "")).toList();
      List<String> origin = origin(condition, summary.provenance());
      for (int seed = 0; seed < experiment.seeds().size(); seed++) {
        folder
            .get(experiment.trial(index, seed))
            .ifPresent(
                trial -> csv.append(row(outcome(trial), figures(trial, metrics), values, origin)));
      }
    }
    return csv.toString();
  }

  /** The settings that differ between two conditions. */
  static List<String> swept(List<Condition> conditions) {
    Map<String, Set<String>> values = new LinkedHashMap<>();
    for (Condition condition : conditions) {
      condition
          .setup()
          .settings()
          .forEach((key, value) -> values.computeIfAbsent(key, k -> new HashSet<>()).add(value));
    }
    values.values().removeIf(taken -> taken.size() == 1);
    return List.copyOf(values.keySet());
  }

  private static List<String> outcome(TrialRecord trial) {
    return List.of(
        "" + trial.seed(),
        Objects.toString(trial.success(), ""),
        "" + trial.completed(),
        trial.reason());
  }

  private static List<String> figures(TrialRecord trial, List<String> names) {
    Map<String, Double> figures = trial.figures();
    return names.stream()
        .map(name -> Optional.ofNullable(figures.get(name)).map(Numbers::exact).orElse(""))
        .toList();
  }

  private static List<String> origin(Condition condition, Provenance provenance) {
    Setup setup = condition.setup();
    return List.of(
        condition.name(),
        setup.world(),
        setup.robot(),
        Tables.assignments(setup.settings()),
        setup.modelChecksum(),
        setup.worldChecksum(),
        setup.robotChecksum(),
        provenance.version(),
        provenance.commit());
  }

  private static String row(
      List<String> outcome, List<String> figures, List<String> swept, List<String> origin) {
    return Escapes.csvRow(
        Stream.of(outcome, figures, swept, origin).flatMap(List::stream).toList());
  }
}
