package prehend.experiments.internal.report;

import java.util.List;
import prehend.experiments.internal.format.Numbers;
import prehend.experiments.internal.report.Plots.Span;

/** Recordings over time, a row for each, with a colour for each skill. */
final class SegmentChart {
  private static final double TOP = 36;
  private static final double ROW = 30;
  private static final double BAR = 17;
  private static final double WIDTH = 1150;
  private static final int LONGEST_LABEL = 30;
  private static final int MOST_ROWS = 100;

  /** The opacity of a bar, in hexadecimal, which leaves its text legible. */
  private static final String TINT = "59";

  private final List<String> skills;
  private final Scale scale;
  private final Svg svg;

  /**
   * One recording; times are from its start [s]. An alarming span gets a red end.
   *
   * @param cuts drawn as ticks
   * @param events drawn as dots
   */
  record Row(String name, List<Span> spans, List<Double> cuts, List<Double> events) {}

  private SegmentChart(String title, List<Row> rows) {
    List<Span> spans = rows.stream().flatMap(row -> row.spans.stream()).toList();
    skills = spans.stream().map(Span::text).filter(text -> !text.isEmpty()).distinct().toList();
    double left = 20 + Svg.widthOf(rows.stream().map(Row::name).toList(), LONGEST_LABEL);
    double bottom = TOP + ROW * rows.size();
    scale = Scale.around(0, spans.stream().mapToDouble(Span::to).max().orElse(1), left, WIDTH - 20);
    svg = new Svg(WIDTH, bottom + 40, title);
    svg.axis(scale, TOP - 4, bottom, "time [s]");
  }

  static void show(Page page, String title, List<Row> rows) {
    if (rows.size() > MOST_ROWS) {
      page.note("The first " + MOST_ROWS + " of " + rows.size() + ".");
    }
    List<Row> shown = rows.subList(0, Math.min(rows.size(), MOST_ROWS));
    SegmentChart chart = new SegmentChart(title, shown);
    for (int i = 0; i < shown.size(); i++) {
      chart.draw(shown.get(i), TOP + ROW * i);
    }
    page.drawing(chart.svg.finish());
  }

  private void draw(Row row, double top) {
    svg.text(scale.pixel(0) - 10, top + BAR / 2, "end", Svg.shortened(row.name, LONGEST_LABEL));
    for (Span span : row.spans) {
      svg.explained(
          span.text() + " " + Numbers.brief(span.from()) + " to " + Numbers.brief(span.to()) + " s",
          () -> bar(span, top));
    }
    row.events.forEach(time -> svg.dot(scale.pixel(time), top + BAR + 4, Svg.IDLE));
    for (double cut : row.cuts) {
      svg.line(scale.pixel(cut), top + BAR - 3, scale.pixel(cut), top + ROW - 3, Svg.INK, 1.5);
    }
  }

  private void bar(Span span, double top) {
    double left = scale.pixel(span.from());
    double width = Math.max(0.5, scale.pixel(span.to()) - left - 1);
    int skill = skills.indexOf(span.text());
    svg.box(
        left,
        top,
        width,
        BAR,
        skill < 0 ? Svg.GRID : Svg.COLOURS.get(skill % Svg.COLOURS.size()) + TINT);
    if (span.alarming()) {
      svg.box(left + width - 3, top, 4, BAR, Svg.ALARM);
    }
    int room = (int) ((width - 4) / Svg.CHARACTER);
    if (room > 2) {
      svg.text(left + 3, top + BAR / 2, "start", Svg.shortened(span.text(), room));
    }
  }
}
