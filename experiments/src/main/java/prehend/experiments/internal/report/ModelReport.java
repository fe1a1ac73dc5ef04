package prehend.experiments.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import prehend.core.skill.Outline;
import prehend.experiments.internal.format.Numbers;
import prehend.experiments.internal.format.Table;
import prehend.experiments.internal.report.Plots.Span;
import prehend.experiments.internal.trial.Provenance;
import prehend.learning.asm.AsmLearner;
import prehend.learning.asm.Execution;
import prehend.learning.graph.ManipulationGraph;
import prehend.learning.graph.SkillLearner;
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
    page.section("Fit")
        .note(
            "A rule covers the transitions in which it alone applies; the rest fall to a default"
                + " rule. It explains those that end in one of its outcomes other than noise.")
        .table(new Table(List.of("rule", "covers", "explains"), 1, rows))
        .section("Vocabulary")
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

  /** Shows a manipulation graph. */
  public ModelReport graph(ManipulationGraph graph) {
    page.element(
        "p",
        Numbers.count(graph.skills().size(), "skill")
            + " and "
            + Numbers.count(graph.modeCount(), "contact mode")
            + ". Goals and forces are in the frame of the "
            + graph.skills().object()
            + ", the moves of an exploration in the tool's.");
    Outlines.show(page, graph.outline(), List.of());
    return this;
  }

  /**
   * Shows how a graph's demonstrations were cut into skills.
   *
   * @param contacts the times of true contact events [s], by the name of a recording that has them
   */
  public ModelReport segments(SkillLearner.Result learned, Map<String, List<Double>> contacts) {
    GraphSections.show(page, learned.demonstrations(), contacts);
    return this;
  }

  /** Shows skill memories, their graph, and the runs that they were learned from. */
  public ModelReport memories(AsmLearner.Result learned, List<Execution> executions) {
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
    page.section("Memories")
        .note(
            "The teacher stopped a trial where it went wrong. The phase error is the mean distance"
                + " of the estimated progress from the true one, over trials that were left out.")
        .table(new Table(header, 1, rows));
    runs(executions);
    page.section("Features").element("p", String.join(", ", learned.model().features()));
    return this;
  }

  /** Writes the page beside the model, under the model's name with ".html" added. */
  public Path write(Consumer<String> warnings) {
    page.section("What made this model").provenance(Provenance.current());
    return PageFile.write(Path.of(model + PageFile.SUFFIX), page.finish(), warnings);
  }

  private void runs(List<Execution> executions) {
    Map<Integer, List<Span>> runs = new TreeMap<>();
    for (Execution each : executions) {
      List<Span> spans = runs.computeIfAbsent(each.run(), run -> new ArrayList<>());
      double from = spans.isEmpty() ? 0 : spans.get(spans.size() - 1).to();
      boolean stopped = each.kind() == Execution.Kind.STOPPED;
      spans.add(new Span(from, from + each.recording().duration(), each.skill(), stopped));
    }
    List<SegmentChart.Row> rows = new ArrayList<>();
    runs.forEach(
        (run, spans) -> rows.add(new SegmentChart.Row("run " + run, spans, List.of(), List.of())));
    page.section("Segments").note("A red end is where the teacher stopped the robot.");
    SegmentChart.show(page, "The taught runs, skill by skill", rows);
  }
}
