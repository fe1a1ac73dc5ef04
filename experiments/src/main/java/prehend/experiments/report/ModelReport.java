package prehend.experiments.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import prehend.core.skill.Outline;
import prehend.experiments.format.Numbers;
import prehend.experiments.format.Table;
import prehend.experiments.trial.Provenance;
import prehend.learning.asm.AsmLearner;
import prehend.learning.logic.Transition;
import prehend.learning.rules.RuleSet;
import prehend.learning.solutions.SolutionLearner;

/** The page of a model that has just been learned. */
public final class ModelReport {
  private final Path model;
  private final Page page;

  /** An empty page for the model in this file. */
  public ModelReport(Path model) {
    this.model = model;
    page = new Page(String.valueOf(model.getFileName()));
  }

  /** Shows rules, and how they fit the transitions that they were learned from. */
  public ModelReport rules(RuleSet rules, List<Transition> transitions) {
    Outline outline = rules.outline();
    Map<String, List<Transition>> covered = new LinkedHashMap<>();
    outline.parts().forEach(part -> covered.put(part.name(), new ArrayList<>()));
    for (Transition seen : transitions) {
      String rule = rules.nameOfRule(seen.before(), seen.action());
      covered.computeIfAbsent(rule, name -> new ArrayList<>()).add(seen);
    }
    List<List<String>> rows = new ArrayList<>();
    covered.forEach(
        (rule, own) ->
            rows.add(
                List.of(rule, "" + own.size(), "" + own.stream().filter(rules::explains).count())));
    page.element(
        "p",
        Numbers.count(rules.rules().size(), "rule")
            + ", learned from "
            + Numbers.count(transitions.size(), "transition")
            + ".");
    Outlines.show(page, outline, List.of());
    page.element("h2", "Fit")
        .note(
            "A rule covers the transitions in which it alone applies; the rest fall to a default"
                + " rule. It explains those that end in one of its outcomes other than noise.")
        .table(new Table(List.of("rule", "covers", "explains"), 1, rows))
        .element("h2", "Vocabulary")
        .html("<div class=\"cards\"><div>");
    rules.vocabulary().text().lines().forEach(line -> page.element("p", line));
    page.html("</div></div>");
    return this;
  }

  /** Shows solutions, and how the demonstrations of these names were grouped. */
  public ModelReport solutions(SolutionLearner.Result learned, List<String> demonstrations) {
    SolutionSections.show(page, learned, demonstrations);
    return this;
  }

  /** Shows skill memories and their graph. */
  public ModelReport memories(AsmLearner.Result learned) {
    page.element(
        "p",
        "The memories of "
            + Numbers.count(learned.skills().size(), "skill")
            + ", over "
            + Numbers.count(learned.model().features().size(), "feature")
            + ".");
    Outlines.show(page, learned.model().outline(), List.of());
    List<List<String>> rows = new ArrayList<>();
    for (AsmLearner.Summary skill : learned.skills()) {
      rows.add(
          List.of(
              skill.name(),
              "" + skill.demos(),
              "" + skill.trials(),
              "" + skill.stopped(),
              "" + skill.states(),
              String.format(Locale.ROOT, "%.1f", 100 * skill.phaseError())));
    }
    List<String> header =
        List.of("skill", "demos", "trials", "stopped", "states", "phase error [%]");
    page.element("h2", "Memories")
        .note(
            "The teacher stopped a trial where it went wrong. The phase error is the mean distance"
                + " of the estimated progress from the true one, over trials that were left out.")
        .table(new Table(header, 1, rows))
        .element("h2", "Features")
        .element("p", String.join(", ", learned.model().features()));
    return this;
  }

  /** Writes the page beside the model, under the model's name with ".html" added. */
  public Path write(Consumer<String> warnings) {
    page.element("h2", "What made this model").provenance(Provenance.current());
    return PageFile.write(Path.of(model + PageFile.SUFFIX), page.finish(), warnings);
  }
}
