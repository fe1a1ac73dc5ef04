package prehend.experiments.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import prehend.core.skill.Outline;

/**
 * A graph as a column of boxes, each with its description beside it. A link to the next box is
 * straight, and any other is an arc to the left of the column, so no link crosses a box.
 */
final class GraphChart {
  private static final double TOP = 40;
  private static final double BOX_HEIGHT = 28;
  private static final double LINE = 16;
  private static final double GAP = 26;
  private static final double ARCS = 170;
  private static final int LONGEST_NAME = 40;
  private static final int LONGEST_LINE = 100;
  private static final int MOST_NUMBERS = 4;
  private static final String TAKEN = Svg.COLOURS.get(0);
  private static final String IDLE = "#9aa5b1";

  private final List<String> names;
  private final List<List<String>> descriptions;
  private final double[] tops;
  private final double boxWidth;
  private final Svg svg;

  private record Step(int from, int to) {}

  private GraphChart(Outline outline) {
    names = outline.parts().stream().map(Outline.Part::name).toList();
    descriptions = outline.parts().stream().map(part -> describe(part, outline.links())).toList();
    tops = new double[names.size() + 1];
    tops[0] = TOP;
    for (int i = 0; i < names.size(); i++) {
      tops[i + 1] = tops[i] + Math.max(BOX_HEIGHT + GAP, LINE * (descriptions.get(i).size() + 1));
    }
    boxWidth = 24 + Svg.widthOf(names, LONGEST_NAME);
    double text = Svg.widthOf(descriptions.stream().flatMap(List::stream).toList(), LONGEST_LINE);
    svg = new Svg(ARCS + boxWidth + 24 + text, tops[names.size()], outline.title());
  }

  static String of(Outline outline, List<String> path) {
    GraphChart chart = new GraphChart(outline);
    List<Step> known =
        outline.links().stream()
            .map(link -> chart.step(link.from(), link.to()))
            .distinct()
            .toList();
    Map<Step, List<Integer>> taken = new LinkedHashMap<>();
    for (int i = 1; i < path.size(); i++) {
      taken
          .computeIfAbsent(chart.step(path.get(i - 1), path.get(i)), step -> new ArrayList<>())
          .add(i);
    }
    known.stream()
        .filter(step -> step.from >= 0 && step.to >= 0 && !taken.containsKey(step))
        .forEach(step -> chart.arrow(step, new Svg.Pen(IDLE, 1.2, false), ""));
    taken.forEach(
        (step, numbers) ->
            chart.arrow(step, new Svg.Pen(TAKEN, 2.2, !known.contains(step)), list(numbers)));
    for (int i = 0; i < chart.names.size(); i++) {
      chart.box(i, path.contains(chart.names.get(i)));
    }
    return chart.svg.finish();
  }

  private Step step(String from, String to) {
    return new Step(names.indexOf(from), names.indexOf(to));
  }

  private void box(int part, boolean used) {
    double top = tops[part];
    svg.box(ARCS, top, boxWidth, BOX_HEIGHT, used ? TAKEN : IDLE);
    svg.box(ARCS + 1.5, top + 1.5, boxWidth - 3, BOX_HEIGHT - 3, used ? "#dcedf8" : "#f5f7fa");
    svg.text(
        ARCS + boxWidth / 2,
        top + BOX_HEIGHT / 2,
        "middle",
        Svg.shortened(names.get(part), LONGEST_NAME));
    List<String> lines = descriptions.get(part);
    for (int i = 0; i < lines.size(); i++) {
      svg.text(
          ARCS + boxWidth + 16,
          top + 7 + LINE * i,
          "start",
          Svg.shortened(lines.get(i), LONGEST_LINE));
    }
  }

  private void arrow(Step step, Svg.Pen pen, String label) {
    if (step.to == step.from + 1) {
      double x = ARCS + boxWidth / 2;
      double from = tops[step.from] + BOX_HEIGHT;
      svg.arrow(x, from, tops[step.to], 0, pen);
      svg.text(x + 9, (from + tops[step.to]) / 2, "start", label);
      return;
    }
    // An arc leaves a box below its middle and arrives above it. Longer ones lie further out.
    double from = tops[step.from] + 0.75 * BOX_HEIGHT;
    double to = tops[step.to] + 0.25 * BOX_HEIGHT;
    double span = Math.abs(step.to - step.from) + (step.to < step.from ? 0.5 : 0);
    double bulge = 22 + (ARCS - 70) * span / (span + 4);
    svg.arrow(ARCS, from, to, bulge, pen);
    svg.text(ARCS - bulge - 4, (from + to) / 2, "end", label);
  }

  private static List<String> describe(Outline.Part part, List<Outline.Link> links) {
    List<String> lines = new ArrayList<>(part.lines());
    links.stream()
        .filter(link -> link.from().equals(part.name()) && !link.label().isEmpty())
        .forEach(link -> lines.add("→ " + link.to() + ": " + link.label()));
    return lines;
  }

  private static String list(List<Integer> numbers) {
    return numbers.size() > MOST_NUMBERS
        ? numbers.size() + " ×"
        : numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
