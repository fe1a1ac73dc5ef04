package prehend.experiments.internal.report;

import java.util.List;
import prehend.experiments.internal.statistics.Interval;
import prehend.experiments.internal.statistics.Spread;
import prehend.experiments.internal.statistics.Summary.Tally;

/** Charts with a row for each condition: an estimate as a dot, its interval as a bar. */
final class RowChart {
  private static final double PLOT_WIDTH = 300;
  private static final double ROW = 24;
  private static final double TOP = 30;
  private static final double MARGIN = 30;
  private static final int LONGEST_LABEL = 70;
  private static final String BOX = "#cfe3f1";
  private static final String WHISKER = "#9fb3c8";

  private final Svg svg;
  private final Scale scale;

  private RowChart(String title, List<Tally> rows, double least, double most) {
    List<String> labels = rows.stream().map(tally -> shortened(tally.name())).toList();
    double left = 20 + Svg.widthOf(labels);
    double bottom = TOP + ROW * rows.size();
    svg = new Svg(left + PLOT_WIDTH + MARGIN, bottom + MARGIN, title);
    scale = Scale.around(least, most, left, left + PLOT_WIDTH);
    svg.axis(scale, TOP, bottom, "");
    for (int row = 0; row < rows.size(); row++) {
      svg.text(left - 12, height(row), "end", labels.get(row));
    }
  }

  static String success(List<Tally> tallies) {
    RowChart chart = new RowChart("Success [%]", tallies, 0, 100);
    for (int row = 0; row < tallies.size(); row++) {
      Tally tally = tallies.get(row);
      if (tally.trials() > 0) {
        Interval interval = tally.interval();
        chart.estimate(row, 100 * tally.rate(), 100 * interval.low(), 100 * interval.high());
      }
    }
    return chart.svg.finish();
  }

  /** The mean, over a box of the quartiles and a line of the whole range. */
  static String metric(String metric, List<Tally> tallies) {
    List<Tally> rows = tallies.stream().filter(t -> t.metrics().containsKey(metric)).toList();
    List<Spread> spreads = rows.stream().map(tally -> tally.metrics().get(metric)).toList();
    double least = spreads.stream().mapToDouble(Spread::min).min().orElse(0);
    double most = spreads.stream().mapToDouble(Spread::max).max().orElse(0);
    RowChart chart = new RowChart(Quantity.ofMetric(metric).label(), rows, least, most);
    for (int row = 0; row < spreads.size(); row++) {
      Spread spread = spreads.get(row);
      chart.bar(row, spread.min(), spread.max(), WHISKER, 1);
      chart.bar(row, spread.lowerQuartile(), spread.upperQuartile(), BOX, 14);
      chart.estimate(row, spread.mean(), spread.interval().low(), spread.interval().high());
    }
    return chart.svg.finish();
  }

  /** Cuts the middle, since the names of conditions differ at their ends. */
  static String shortened(String label) {
    int length = label.codePointCount(0, label.length());
    if (length <= LONGEST_LABEL) {
      return label;
    }
    return label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL / 2))
        + "…"
        + label.substring(label.offsetByCodePoints(0, length - LONGEST_LABEL / 2));
  }

  private void estimate(int row, double value, double low, double high) {
    bar(row, low, high, Svg.COLOURS.get(0), 2.5);
    svg.dot(scale.pixel(value), height(row), Svg.COLOURS.get(0));
  }

  private void bar(int row, double from, double to, String colour, double thickness) {
    svg.line(scale.pixel(from), height(row), scale.pixel(to), height(row), colour, thickness);
  }

  private static double height(int row) {
    return TOP + ROW * (row + 0.5);
  }
}
