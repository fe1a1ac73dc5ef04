package prehend.experiments.report;

import java.util.Collections;
import java.util.List;
import prehend.core.skill.Outline;

/** Shows a model's outline: a graph as a drawing, and any other as cards. */
final class Outlines {
  private static final int MOST_CARDS = 500;
  private static final int MOST_STEPS = 100;

  private Outlines() {}

  /** The path names the parts that a run used, in order; it is empty on a model's page. */
  static void show(Page page, Outline outline, List<String> path) {
    page.element("h2", outline.title());
    if (outline.links().isEmpty()) {
      cards(page, outline.parts(), path);
    } else {
      if (!path.isEmpty()) {
        String steps = String.join(" → ", path.subList(0, Math.min(path.size(), MOST_STEPS)));
        page.element("p", "Path: " + steps + (path.size() > MOST_STEPS ? " → …" : ""))
            .note("The path taken is blue. A step that follows no link is dashed.");
      }
      page.html("<div class=\"wide\">" + GraphChart.of(outline, path) + "</div>");
    }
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
