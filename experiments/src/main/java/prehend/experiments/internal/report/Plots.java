package prehend.experiments.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import prehend.core.io.InputFiles;
import prehend.experiments.internal.format.Escapes;
import prehend.experiments.internal.format.Json;
import prehend.experiments.internal.format.Numbers;

/** A page's plots over time. They zoom together and share a cursor; {@code plots.js} draws them. */
final class Plots {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final int MOST_CURVES = 8;

  private final Page page;
  private final TimeGrid grid;
  private final List<Plot> plots = new ArrayList<>();
  private List<Lane> lanes = List.of();
  private List<Double> alarms = List.of();
  private List<Double> marks = List.of();

  /** A row of the time line. */
  record Lane(String name, List<Span> spans) {}

  /** Something that lasted from one time to another [s], or for an instant. */
  record Span(double from, double to, String text, boolean alarming) {}

  private record Plot(String axis, boolean compressed, List<Map<String, String>> curves) {}

  Plots(Page page, TimeGrid grid) {
    this.page = page;
    this.grid = grid;
  }

  /** Says how to work the plots, and how fine they are. */
  void instructions() {
    page.note(
        "Drag across a plot to zoom, double-click to see all again, click a name to hide its curve."
            + (grid.isExact()
                ? ""
                : " The curves keep the least and the greatest value of each "
                    + Numbers.brief(grid.step())
                    + " s."));
    page.html("<noscript><p class=\"alert\">The plots need JavaScript.</p></noscript>");
  }

  /** The time line, which stays in sight. The alarms' times are marked in every plot. */
  void timeLine(List<Lane> newLanes, List<Double> newAlarms) {
    lanes = newLanes;
    alarms = newAlarms;
    page.html("<div id=\"time-line\"></div>");
  }

  /** Draws a thin line through every plot at each of these times [s]. */
  void mark(List<Double> times) {
    marks = times;
  }

  void plot(Quantity quantity, List<Curve> curves) {
    add(quantity, false, curves);
  }

  /** A plot whose axis is linear near 0 and logarithmic beyond, so that no peak dwarfs the rest. */
  void compressed(Quantity quantity, List<Curve> curves) {
    add(quantity, true, curves);
  }

  /** One plot for each quantity, or several where it has many curves. */
  void byQuantity(Collection<Curve> curves, Function<String, Quantity> quantityOf) {
    Map<Quantity, List<Curve>> groups = new LinkedHashMap<>();
    for (Curve curve : curves) {
      groups.computeIfAbsent(quantityOf.apply(curve.name()), key -> new ArrayList<>()).add(curve);
    }
    groups.forEach(
        (quantity, group) -> {
          int size = group.size();
          int count = 1 + (size - 1) / MOST_CURVES;
          for (int i = 0; i < count; i++) {
            plot(quantity, group.subList(size * i / count, size * (i + 1) / count));
          }
        });
  }

  /** Adds the data and the scripts, after the last plot. */
  void finish() {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("start", grid.start());
    data.put("end", grid.end());
    data.put("step", grid.step());
    data.put("slots", grid.slots());
    data.put("exact", grid.isExact());
    data.put("colours", Svg.COLOURS);
    data.put("lanes", lanes);
    data.put("alarms", alarms);
    data.put("marks", marks);
    data.put("plots", plots);
    page.style(resource(UPLOT + "dist/uPlot.min.css"))
        .html("<script type=\"application/json\" id=\"plots\">")
        .html(Escapes.script(Json.line(data)) + "</script>")
        .html("<script>/* uPlot: " + resource(UPLOT + "LICENSE") + "*/")
        .html(resource(UPLOT + "dist/uPlot.iife.min.js") + "</script>")
        .html("<script>" + resource("plots.js") + "</script>");
  }

  private void add(Quantity quantity, boolean compressed, List<Curve> curves) {
    page.html("<div class=\"plot\" data-plot=\"" + plots.size() + "\"></div>");
    plots.add(new Plot(quantity.label(), compressed, curves.stream().map(Curve::toJson).toList()));
  }

  private static String resource(String name) {
    return InputFiles.readResource(Plots.class, name);
  }
}
