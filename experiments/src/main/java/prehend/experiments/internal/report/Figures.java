package prehend.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import prehend.experiments.internal.statistics.Summary;

/** An experiment's charts. */
record Figures(List<Figure> success, List<Figure> metrics) {
  static Figures of(Summary summary) {
    List<Summary.Tally> tallies = summary.conditions();
    List<Figure> success =
        new ArrayList<>(List.of(new Figure("success", RowChart.success(tallies))));
    List<String> settings =
        tallies.stream().flatMap(tally -> tally.setup().changed().stream()).distinct().toList();
    for (String setting : settings) {
      SweepChart.of(setting, tallies)
          .ifPresent(svg -> success.add(new Figure("success-by-" + setting, svg)));
    }
    List<Figure> metrics =
        summary.metricNames().stream()
            .map(metric -> new Figure("metric-" + metric, RowChart.metric(metric, tallies)))
            .toList();
    return new Figures(success, metrics);
  }

  Stream<Figure> all() {
    return Stream.concat(success.stream(), metrics.stream());
  }

  record Figure(String name, String svg) {
    /** Its place in the experiment's folder. */
    String file() {
      return "figures/" + name.replaceAll("[^\\w-]", "_") + ".svg";
    }
  }
}
