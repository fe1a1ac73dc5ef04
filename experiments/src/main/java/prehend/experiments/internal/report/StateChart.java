package prehend.experiments.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import prehend.core.skill.Outline;
import prehend.core.skill.Outline.Part;
import prehend.core.skill.Outline.Role;
import prehend.experiments.internal.report.Svg.Pen;
import prehend.experiments.internal.report.Svg.Point;

/** A graph whose states lie within other parts: a row for each of those, a box for each state. */
final class StateChart {
  private static final double TOP = 34;
  private static final double ROW = 84;
  private static final double LINE = 15;
  private static final double BOX_HEIGHT = 26;
  private static final double GAP = 8;

  /** Between the rows' descriptions and their boxes, for the ways back. */
  private static final double GUTTER = 56;

  private static final int LONGEST_NAME = 20;
  private static final int LONGEST_LINE = 40;
  private static final int MOST_LINES = 3;

  private final List<Part> rows;
  private final List<Part> states = new ArrayList<>();
  private final Map<String, Point> centres = new HashMap<>();
  private final double boxWidth;
  private final double width;
  private final Svg svg;

  private StateChart(Outline outline) {
    rows = outline.parts().stream().filter(part -> part.within().isEmpty()).toList();
    List<List<Part>> boxes = rows.stream().map(row -> statesOf(row, outline)).toList();
    boxes.forEach(states::addAll);
    boxWidth = 12 + Svg.widthOf(states.stream().map(StateChart::label).toList(), LONGEST_NAME);
    List<String> texts = new ArrayList<>();
    rows.forEach(row -> texts.add(row.name()));
    rows.forEach(row -> texts.addAll(row.lines()));
    double left = Svg.widthOf(texts, LONGEST_LINE) + GUTTER;
    for (int row = 0; row < rows.size(); row++) {
      for (int i = 0; i < boxes.get(row).size(); i++) {
        centres.put(
            boxes.get(row).get(i).name(),
            new Point(left + boxWidth / 2 + i * (boxWidth + GAP), TOP + ROW * (row + 0.5)));
      }
    }
    int widest = boxes.stream().mapToInt(List::size).max().orElse(0);
    width = left + widest * (boxWidth + GAP) + GUTTER / 2;
    svg = new Svg(width, TOP + ROW * rows.size(), "Where each skill may end");
  }

  static boolean suits(Outline outline) {
    return outline.parts().stream().anyMatch(part -> !part.within().isEmpty());
  }

  /** The path names states, or rows whose state stayed unknown. */
  static String of(Outline outline, List<String> path) {
    StateChart chart = new StateChart(outline);
    for (int row = 0; row < chart.rows.size(); row++) {
      chart.row(row, path.contains(chart.rows.get(row).name()));
    }
    int most = outline.links().stream().mapToInt(Outline.Link::count).max().orElse(1);
    for (Outline.Link link : outline.links()) {
      double thickness = 0.6 + 3 * Math.sqrt(link.count() / Math.max(1.0, most));
      chart.svg.explained(
          link.from() + " → " + link.to() + "\n" + link.label(),
          () -> chart.link(link.from(), link.to(), Svg.IDLE, thickness));
    }
    Set<List<String>> drawn = new HashSet<>();
    for (int i = 1; i < path.size(); i++) {
      if (drawn.add(path.subList(i - 1, i + 1))) {
        chart.link(path.get(i - 1), path.get(i), Svg.TAKEN, 3);
      }
    }
    chart.states.forEach(state -> chart.box(state, path.contains(state.name())));
    return chart.svg.finish();
  }

  private static List<Part> statesOf(Part row, Outline outline) {
    return row.role() == Role.PLAIN
        ? outline.parts().stream().filter(part -> part.within().equals(row.name())).toList()
        : List.of(row);
  }

  private static String label(Part state) {
    String prefix = state.within() + ", ";
    return state.name().substring(state.name().startsWith(prefix) ? prefix.length() : 0);
  }

  private void row(int index, boolean used) {
    Part row = rows.get(index);
    double top = TOP + ROW * index;
    svg.box(
        0, top, width, ROW - 1, used && !centres.containsKey(row.name()) ? "#dcedf8" : "#f8f9fb");
    if (!centres.containsKey(row.name())) {
      int lines = Math.min(MOST_LINES, row.lines().size());
      double y = top + (ROW - LINE * lines) / 2;
      svg.heading(8, y, Svg.shortened(row.name(), LONGEST_LINE));
      for (int i = 0; i < lines; i++) {
        svg.text(8, y + LINE * (i + 1), "start", Svg.shortened(row.lines().get(i), LONGEST_LINE));
      }
    }
  }

  /** A way on runs from bottom to top. One within a row loops below it, one back goes round. */
  private void link(String fromName, String toName, String colour, double thickness) {
    Point from = centres.get(fromName);
    Point to = centres.get(toName);
    if (from == null || to == null) {
      return;
    }
    double half = BOX_HEIGHT / 2;
    double bend = (ROW - BOX_HEIGHT) / 2;
    Pen pen = new Pen(colour, thickness, to.y() <= from.y());
    if (to.y() > from.y()) {
      svg.curve(
          from.plus(0, half),
          from.plus(0, half + bend),
          to.plus(0, -half - bend),
          to.plus(0, -half),
          pen);
    } else if (to.y() == from.y()) {
      double aside = boxWidth / 4;
      svg.curve(
          from.plus(aside, half),
          from.plus(aside, half + bend),
          to.plus(-aside, half + bend),
          to.plus(-aside, half),
          pen);
    } else {
      double side = -boxWidth / 2;
      svg.curve(
          from.plus(side / 2, -half),
          new Point(to.x() + side - 2 * GUTTER, from.y() - half - bend),
          to.plus(side - GUTTER / 2, 0),
          to.plus(side, 0),
          pen);
    }
  }

  private void box(Part state, boolean used) {
    Point centre = centres.getOrDefault(state.name(), new Point(0, 0));
    String fill =
        switch (state.role()) {
          case GOAL -> "#6fd1ae";
          case SUCCESS -> "#d5f1e6";
          case FAILURE -> "#fbdcdc";
          case START, PLAIN -> "#fff";
        };
    Pen rim = used ? new Pen(Svg.TAKEN, 3, false) : new Pen(Svg.IDLE, 1, false);
    svg.explained(
        state.name() + "\n" + String.join("\n", state.lines()),
        () -> {
          svg.node(centre, boxWidth, BOX_HEIGHT, fill, rim);
          svg.text(centre.x(), centre.y(), "middle", Svg.shortened(label(state), LONGEST_NAME));
        });
  }
}
