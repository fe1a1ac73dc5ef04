package prehend.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import prehend.core.recording.Recording;
import prehend.experiments.internal.format.Numbers;
import prehend.experiments.internal.format.Table;
import prehend.learning.solutions.Solution;
import prehend.learning.solutions.SolutionLearner;
import prehend.learning.solutions.SolutionPool;

/** What the page of a solution pool holds: its clusters, their dendrogram and their bands. */
final class SolutionSections {
  private static final int MOST_PLOTTED = Svg.COLOURS.size();

  private SolutionSections() {}

  static void show(Page page, SolutionLearner.Result learned, List<String> demonstrations) {
    SolutionPool pool = learned.pool();
    List<List<String>> rows = new ArrayList<>();
    List<DendrogramChart.Leaf> leaves = new ArrayList<>();
    demonstrations.forEach(
        name -> leaves.add(new DendrogramChart.Leaf(name, "set aside", Svg.IDLE)));
    for (int s = 0; s < pool.solutions().size(); s++) {
      Solution solution = pool.solutions().get(s);
      String colour = Svg.COLOURS.get(s % Svg.COLOURS.size());
      for (int demo : learned.groups().get(s)) {
        leaves.set(
            demo, new DendrogramChart.Leaf(demonstrations.get(demo), solution.name(), colour));
      }
      String role = solution.name().equals(pool.nominal().name()) ? ", tried first" : "";
      rows.add(
          List.of(
              solution.name() + role,
              String.join(", ", solution.demonstrations()),
              Numbers.brief(solution.duration())));
    }
    page.element(
        "p",
        Numbers.count(rows.size(), "solution")
            + ", learned from "
            + (demonstrations.size() - learned.setAside().size())
            + " demonstrations. The monitor's threshold is "
            + Numbers.brief(pool.threshold())
            + ".");
    if (!learned.setAside().isEmpty()) {
      page.alert(
          "Set aside, as resembling no other demonstration: "
              + String.join(", ", learned.setAside().stream().map(Recording::name).toList()));
    }
    page.section("Clusters")
        .table(new Table(List.of("solution", "demonstrations", "duration [s]"), 2, rows))
        .drawing(DendrogramChart.of(learned.tree(), leaves));
    bands(page, pool);
  }

  private static void bands(Page page, SolutionPool pool) {
    List<Solution> shown = pool.solutions().stream().limit(MOST_PLOTTED).toList();
    List<String> channels = pool.channels();
    TimeGrid grid = new TimeGrid(pool.period());
    List<List<Curve>> curves =
        channels.stream()
            .map(
                channel ->
                    shown.stream().map(solution -> new Curve(solution.name(), grid)).toList())
            .toList();
    int steps = shown.stream().mapToInt(solution -> solution.mean().size()).max().orElse(0);
    for (int step = 0; step < steps; step++) {
      grid.advanceTo(step * pool.period());
      for (int s = 0; s < shown.size(); s++) {
        Recording mean = shown.get(s).mean();
        for (int c = 0; c < channels.size() && step < mean.size(); c++) {
          Curve curve = curves.get(c).get(s);
          curve.add(mean.value(step, c));
          curve.expect(
              mean.value(step, c), shown.get(s).deviation(mean.time(step), channels.get(c)));
        }
      }
    }
    page.section("What each solution expects")
        .note(
            "The mean ± "
                + Curve.SPREAD
                + " standard deviations; the wrench is filtered."
                + (shown.size() < pool.solutions().size()
                    ? " Of the first " + shown.size() + " solutions."
                    : ""));
    Plots plots = new Plots(page, grid);
    plots.instructions();
    for (int c = 0; c < channels.size(); c++) {
      plots.plot(Quantity.of(channels.get(c), Map.of()).named(channels.get(c)), curves.get(c));
    }
    plots.finish();
  }
}
