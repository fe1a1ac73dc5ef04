package prehend.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import prehend.core.recording.Recording;
import prehend.experiments.internal.report.Plots.Lane;
import prehend.experiments.internal.report.Plots.Span;
import prehend.learning.graph.SkillLearner.Arrival;
import prehend.learning.graph.SkillLearner.Segments;
import prehend.learning.graph.TouchRig;

/** How the demonstrations of a manipulation graph were cut, and which skills they hold. */
final class GraphSections {
  private GraphSections() {}

  /** The true contact events [s] go by the recordings' names; they may be unknown. */
  static void show(Page page, List<Segments> demos, Map<String, List<Double>> contacts) {
    List<SegmentChart.Row> rows = new ArrayList<>();
    for (Segments demo : demos) {
      Recording recording = demo.recording();
      double start = recording.time(0);
      rows.add(
          new SegmentChart.Row(
              Svg.fileName(recording.name()),
              skills(demo),
              demo.changepoints().stream().map(time -> time - start).toList(),
              contacts.getOrDefault(recording.name(), List.of()).stream()
                  .map(time -> time - start)
                  .toList()));
    }
    page.section("Segments")
        .note(
            "A tick is a changepoint. A skill lasts until the robot rests at its goal; grey belongs"
                + " to none."
                + (contacts.isEmpty()
                    ? ""
                    : " A dot is a true contact event, which played no part in learning."));
    SegmentChart.show(page, "The demonstrations, cut into skills", rows);
    signals(page, demos.get(0).recording(), rows.get(0));
  }

  private static List<Span> skills(Segments demo) {
    List<Span> spans = new ArrayList<>();
    double from = 0;
    for (Arrival arrival : demo.arrivals()) {
      spans.add(new Span(from, arrival.time(), arrival.skill(), false));
      from = arrival.time();
    }
    if (from < demo.recording().duration()) {
      spans.add(new Span(from, demo.recording().duration(), "", false));
    }
    return spans;
  }

  private static void signals(Page page, Recording demo, SegmentChart.Row row) {
    TimeGrid grid = new TimeGrid(demo.period());
    List<Curve> curves = demo.channels().stream().map(name -> new Curve(name, grid)).toList();
    for (int sample = 0; sample < demo.size(); sample++) {
      grid.advanceTo(demo.time(sample) - demo.time(0));
      for (int c = 0; c < curves.size(); c++) {
        curves.get(c).add(demo.value(sample, c));
      }
    }
    List<Span> segments = new ArrayList<>();
    for (int i = 0; i <= row.cuts().size(); i++) {
      double from = i == 0 ? 0 : row.cuts().get(i - 1);
      double to = i < row.cuts().size() ? row.cuts().get(i) : demo.duration();
      segments.add(new Span(from, to, "" + (i + 1), false));
    }
    page.section("Signals").element("p", "Of the first demonstration, " + demo.name() + ".");
    Plots plots = new Plots(page, grid);
    plots.instructions();
    page.html("<section>");
    plots.timeLine(
        List.of(new Lane("skill", row.spans()), new Lane("segment", segments)), List.of());
    plots.mark(row.cuts());
    Map<String, String> units = TouchRig.units(demo.channels());
    plots.byQuantity(curves, channel -> Quantity.of(channel, units));
    page.html("</section>");
    plots.finish();
  }
}
