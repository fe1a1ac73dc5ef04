package prehend.experiments.internal.report;

import java.util.Collections;
import java.util.List;
import prehend.core.internal.Texts;
import prehend.core.skill.Outline;
import prehend.experiments.internal.format.Table;

/** Shows a model's outline: a graph as a drawing, and any other as cards. */
final class Outlines {
  private static final int MOST_CARDS = 500;
  private static final int MOST_STEPS = 100;

  private Outlines() {}

  /** The path names the parts that a run used, in order; it is empty on a model's page. */
  static void show(Page page, Outline outline, List<String> path) {
    page.section(outline.title());
    if (StateChart.suits(outline)) {
      states(page, outline, path);
    } else if (outline.links().isEmpty()) {
      cards(page, outline.parts(), path);
    } else {
      if (!path.isEmpty()) {
        steps(page, path).note("The path taken is blue. A step that follows no link is dashed.");
      }
      page.drawing(GraphChart.of(outline, path));
    }
  }

  private static Page steps(Page page, List<String> path) {
    String steps = String.join(" → ", path.subList(0, Math.min(path.size(), MOST_STEPS)));
    return page.element("p", "Path: " + steps + (path.size() > MOST_STEPS ? " → …" : ""));
  }

  private static void states(Page page, Outline outline, List<String> path) {
    if (!path.isEmpty()) {
      steps(page, path);
    }
    page.note(
            "Green is success, dark green the goal and red failure. A link is thicker the more"
                + " often it was taken in learning, and dashed if it is a recovery."
                + (path.isEmpty() ? "" : " The path taken is blue.")
                + " Point at a box or a link for more.")
        .drawing(StateChart.of(outline, path));
    List<List<String>> rows =
        outline.parts().stream()
            .filter(part -> !part.within().isEmpty())
            .map(
                part ->
                    List.of(part.name(), Texts.word(part.role()), String.join("; ", part.lines())))
            .toList();
    page.folded(
        "States", inner -> inner.table(new Table(List.of("state", "is", "about"), 3, rows)));
  }

  private static void cards(Page page, List<Outline.Part> parts, List<String> path) {
    if (parts.size() > MOST_CARDS) {
      page.note("The first " + MOST_CARDS + " of " + parts.size() + ".");
    }
    page.html("<div class=\"cards\">");
    for (Outline.Part part : parts.subList(0, Math.min(parts.size(), MOST_CARDS))) {
      int uses = Collections.frequency(path, part.name());
      page.html(uses > 0 ? "<div class=\"used\">" : "<div>")
          .element("h3", part.name() + (uses > 0 ? ", used " + uses + " ×" : ""));
      part.lines().forEach(line -> page.element("p", line));
      page.html("</div>");
    }
    page.html("</div>");
  }
}
