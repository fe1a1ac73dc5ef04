package prehend.experiments.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import prehend.core.skill.Outline;
import prehend.experiments.internal.report.Svg.Point;

/**
 * A graph as a column of boxes, each with its description beside it. A link to the next box is
 * straight, one further down is an arc on the left and one back is an arc on the right, so no link
 * crosses a box.
 */
final class GraphChart {
  private static final double TOP = 40;
  private static final double BOX_HEIGHT = 28;
  private static final double LINE = 16;
  private static final double GAP = 26;
  private static final double ARCS = 110;
  private static final int LONGEST_NAME = 40;
  private static final int LONGEST_LINE = 100;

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
    svg = new Svg(2 * ARCS + boxWidth + text, tops[names.size()], "What may follow what");
  }

  static String of(Outline outline, List<String> path) {
    GraphChart chart = new GraphChart(outline);
    Set<Step> known = new LinkedHashSet<>();
    outline.links().forEach(link -> known.add(chart.step(link.from(), link.to())));
    Set<Step> taken = new LinkedHashSet<>();
    for (int i = 1; i < path.size(); i++) {
      taken.add(chart.step(path.get(i - 1), path.get(i)));
    }
    known.stream()
        .filter(step -> step.from >= 0 && step.to >= 0 && !taken.contains(step))
        .forEach(step -> chart.arrow(step, new Svg.Pen(Svg.IDLE, 1.2, false)));
    taken.forEach(step -> chart.arrow(step, new Svg.Pen(Svg.TAKEN, 2.2, !known.contains(step))));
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
    svg.node(
        new Point(ARCS + boxWidth / 2, top + BOX_HEIGHT / 2),
        boxWidth,
        BOX_HEIGHT,
        used ? "#dcedf8" : "#f5f7fa",
        new Svg.Pen(used ? Svg.TAKEN : Svg.IDLE, 1.5, false));
    svg.text(
        ARCS + boxWidth / 2,
        top + BOX_HEIGHT / 2,
        "middle",
        Svg.shortened(names.get(part), LONGEST_NAME));
    List<String> lines = descriptions.get(part);
    for (int i = 0; i < lines.size(); i++) {
      svg.text(
          2 * ARCS + boxWidth,
          top + 7 + LINE * i,
          "start",
          Svg.shortened(lines.get(i), LONGEST_LINE));
    }
  }

  private void arrow(Step step, Svg.Pen pen) {
    if (step.to == step.from + 1) {
      Point from = new Point(ARCS + boxWidth / 2, tops[step.from] + BOX_HEIGHT);
      svg.curve(from, from, from, new Point(from.x(), tops[step.to]), pen);
      return;
    }
    // An arc leaves a box below its middle and arrives above it. Longer ones lie further out.
    boolean down = step.to > step.from;
    double side = down ? ARCS : ARCS + boxWidth;
    Point from = new Point(side, tops[step.from] + 0.75 * BOX_HEIGHT);
    Point to = new Point(side, tops[step.to] + 0.25 * BOX_HEIGHT);
    double span = Math.abs(step.to - step.from);
    double bulge = (down ? -ARCS : ARCS) * (0.27 + span / (span + 4));
    svg.curve(from, from.plus(bulge, 0), to.plus(bulge, 0), to, pen);
  }

  private static List<String> describe(Outline.Part part, List<Outline.Link> links) {
    List<String> lines = new ArrayList<>(part.lines());
    links.stream()
        .filter(link -> link.from().equals(part.name()) && !link.label().isEmpty())
        .forEach(link -> lines.add("→ " + link.to() + ": " + link.label()));
    return lines;
  }
}
