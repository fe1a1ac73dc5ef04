package prehend.experiments.internal.report;

import java.util.List;
import prehend.experiments.internal.format.Table;
import prehend.experiments.internal.report.Figures.Figure;
import prehend.experiments.internal.statistics.Summary;
import prehend.experiments.internal.statistics.Summary.Failure;
import prehend.experiments.internal.statistics.Summary.Tally;
import prehend.experiments.internal.trial.Task;

/** An experiment's {@code report.html}. */
final class ExperimentPage {
  private final Summary summary;
  private final Page page;

  private ExperimentPage(Summary summary) {
    this.summary = summary;
    this.page = new Page(summary.title());
  }

  static String of(Summary summary, Figures figures) {
    ExperimentPage report = new ExperimentPage(summary);
    report.headline();
    report.success(figures.success());
    report.comparisons();
    report.failures();
    report.metrics(figures.metrics());
    report.provenance();
    return report.page.finish();
  }

  private void headline() {
    page.element("p", summary.successes() + " of " + summary.trials() + " trials succeeded.");
    if (summary.conditions().stream().anyMatch(tally -> !Task.isSimulated(tally.setup().robot()))) {
      page.alert("A real robot has no referee, so here a success is the program's own claim.");
    }
    if (summary.falseClaims() > 0) {
      page.alert(
          "False claims: "
              + summary.falseClaims()
              + ". In these trials the program reported a success that the referee did not see.");
    }
    if (summary.trials() < summary.planned()) {
      page.alert("This is a part of the experiment, which has " + summary.planned() + " trials.");
    }
  }

  private void success(List<Figure> figures) {
    page.section("Success").note("Bars are 95% Wilson intervals.");
    figures(figures);
    page.table(Tables.success(summary));
  }

  private void comparisons() {
    if (summary.comparisons().isEmpty()) {
      return;
    }
    page.section("Paired comparisons")
        .note(
            "Exact two-sided tests on shared seeds: McNemar's for success, the sign test for a"
                + " metric. Holm's correction covers all comparisons of one measure.");
    Table significant = Tables.comparisons(summary, Tables::showsChangeInSuccess);
    if (significant.rows().isEmpty()) {
      page.element("p", "No difference in success has a corrected p under 0.05.");
    } else {
      page.element("p", "These differences in success have a corrected p under 0.05.")
          .table(significant);
    }
    Table all = Tables.comparisons(summary, comparison -> true);
    page.folded(
        "All " + all.rows().size() + " comparisons, with the metrics", inner -> inner.table(all));
  }

  private void failures() {
    if (summary.successes() == summary.trials()) {
      return;
    }
    page.section("Failures")
        .note("Open a reason for the commands that run its trials again. # is any number.");
    for (Tally tally : summary.conditions()) {
      if (summary.conditions().size() > 1 && !tally.failures().isEmpty()) {
        page.element("h3", tally.name());
      }
      for (Failure failure : tally.failures()) {
        page.folded(
            failure.count() + " × " + failure.reason(),
            inner ->
                failure.seeds().forEach(seed -> inner.element("pre", tally.setup().command(seed))));
      }
    }
  }

  private void metrics(List<Figure> figures) {
    page.section("Metrics")
        .note(
            "The dot is the mean and the bar its 95% bootstrap interval. The box spans the"
                + " quartiles, the thin line all trials. Failed trials count too.");
    figures(figures);
    page.folded("As a table", inner -> inner.table(Tables.metrics(summary)));
  }

  private void provenance() {
    page.section("What made these results")
        .provenance(summary.provenance())
        .table(Tables.setups(summary))
        .note(
            "Beside this page, results.csv has a row for each trial, tables/ has the tables as CSV,"
                + " Markdown and LaTeX, and figures/ has the charts as SVG.");
  }

  private void figures(List<Figure> figures) {
    page.html("<div class=\"figures\">");
    figures.forEach(figure -> page.html(figure.svg()));
    page.html("</div>");
  }
}
