package prehend.experiments.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import prehend.experiments.internal.format.Numbers;
import prehend.experiments.internal.statistics.Interval;
import prehend.experiments.internal.statistics.Summary.Tally;
import prehend.experiments.internal.trial.Setup;

/** Success against a swept number, with a curve for each combination of the other factors. */
final class SweepChart {
  private static final int FEWEST_POINTS = 3;
  private static final double LEFT = 44;
  private static final double RIGHT = 404;
  private static final double TOP = 36;
  private static final double BOTTOM = 236;
  private static final double LEGEND_ROW = 18;

  /** Curves are drawn this far apart, so that their intervals do not hide each other. */
  private static final double DODGE = 3;

  private SweepChart() {}

  /** Nothing, unless the setting takes several numbers and the curves are few enough to read. */
  static Optional<String> of(String setting, List<Tally> tallies) {
    List<NavigableMap<Double, Tally>> curves = curves(setting, tallies);
    if (curves.isEmpty() || curves.size() > Svg.COLOURS.size()) {
      return Optional.empty();
    }
    List<String> names = curves.stream().map(curve -> name(setting, curve)).toList();
    double legendWidth = Svg.widthOf(names);
    Svg svg =
        new Svg(
            Math.max(RIGHT, LEFT + legendWidth) + 30,
            BOTTOM + 48 + LEGEND_ROW * curves.size(),
            "Success [%] against " + setting);
    double least = curves.stream().mapToDouble(NavigableMap::firstKey).min().orElseThrow();
    double most = curves.stream().mapToDouble(NavigableMap::lastKey).max().orElseThrow();
    Scale x = Scale.around(least, most, LEFT + 10, RIGHT);
    Scale y = Scale.around(0, 100, BOTTOM, TOP);
    drawAxes(svg, setting, x, y);
    for (int i = 0; i < curves.size(); i++) {
      drawCurve(
          svg, curves.get(i), x, y, DODGE * (i - (curves.size() - 1) / 2.0), Svg.COLOURS.get(i));
      svg.dot(LEFT, BOTTOM + 52 + LEGEND_ROW * i, Svg.COLOURS.get(i));
      svg.text(LEFT + 12, BOTTOM + 52 + LEGEND_ROW * i, "start", names.get(i));
    }
    return Optional.of(svg.finish());
  }

  private static List<NavigableMap<Double, Tally>> curves(String setting, List<Tally> tallies) {
    Map<String, NavigableMap<Double, Tally>> curves = new LinkedHashMap<>();
    for (Tally tally : tallies) {
      Setup setup = tally.setup();
      Map<String, String> others = new LinkedHashMap<>(setup.settings());
      String value = Objects.toString(others.remove(setting), "");
      if (tally.trials() > 0 && value.matches("[+-]?[\\d]*\\.?\\d+([eE][+-]?\\d{1,2})?")) {
        String rest = setup.world() + setup.robot() + setup.modelChecksum() + others;
        curves.computeIfAbsent(rest, key -> new TreeMap<>()).put(Double.valueOf(value), tally);
      }
    }
    return curves.values().stream().filter(curve -> curve.size() >= FEWEST_POINTS).toList();
  }

  private static String name(String setting, NavigableMap<Double, Tally> curve) {
    String name = curve.lastEntry().getValue().name();
    return RowChart.shortened(name.replaceFirst("(?i) " + Pattern.quote(setting) + "=\\S*", ""));
  }

  private static void drawAxes(Svg svg, String setting, Scale x, Scale y) {
    for (double tick : y.ticks()) {
      svg.line(LEFT, y.pixel(tick), RIGHT + 10, y.pixel(tick), Svg.GRID, 1);
      svg.text(LEFT - 6, y.pixel(tick), "end", Numbers.brief(tick));
    }
    for (double tick : x.ticks()) {
      svg.text(x.pixel(tick), BOTTOM + 14, "middle", Numbers.brief(tick));
    }
    svg.text((LEFT + RIGHT) / 2, BOTTOM + 32, "middle", setting);
  }

  private static void drawCurve(
      Svg svg, NavigableMap<Double, Tally> curve, Scale x, Scale y, double shift, String colour) {
    curve.forEach(
        (value, tally) -> {
          double across = x.pixel(value) + shift;
          double up = y.pixel(100 * tally.rate());
          Interval interval = tally.interval();
          svg.line(
              across,
              y.pixel(100 * interval.low()),
              across,
              y.pixel(100 * interval.high()),
              colour,
              1);
          svg.dot(across, up, colour);
          Map.Entry<Double, Tally> next = curve.higherEntry(value);
          if (next != null) {
            double nextUp = y.pixel(100 * next.getValue().rate());
            svg.line(across, up, x.pixel(next.getKey()) + shift, nextUp, colour, 2);
          }
        });
  }
}
