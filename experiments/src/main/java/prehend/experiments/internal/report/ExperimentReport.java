package prehend.experiments.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import prehend.core.io.OutputFiles;
import prehend.experiments.internal.batch.ResultFolder;
import prehend.experiments.internal.format.Json;
import prehend.experiments.internal.statistics.Summary;

/** Writes everything that is derived from an experiment's trials. */
public final class ExperimentReport {
  private ExperimentReport() {}

  /** Writes {@code results.csv}, {@code summary.json}, the exports and {@code report.html}. */
  public static Summary write(ResultFolder folder) {
    Path out = folder.path();
    Summary summary = Summary.of(folder);
    OutputFiles.write(out.resolve("results.csv"), ResultsCsv.of(folder, summary));
    OutputFiles.write(out.resolve("summary.json"), Json.indented(summary));
    Tables.all(summary)
        .forEach(
            (name, table) -> {
              OutputFiles.write(out.resolve("tables/" + name + ".csv"), table.csv());
              OutputFiles.write(out.resolve("tables/" + name + ".md"), table.markdown());
              OutputFiles.write(out.resolve("tables/" + name + ".tex"), table.latex());
            });
    Figures figures = Figures.of(summary);
    figures.all().forEach(figure -> OutputFiles.write(out.resolve(figure.file()), figure.svg()));
    OutputFiles.write(out.resolve(RunReport.FILE), ExperimentPage.of(summary, figures));
    return summary;
  }

  /** The main results, for a terminal. */
  public static String text(Summary summary) {
    List<String> parts = new ArrayList<>(List.of(Tables.success(summary).text()));
    if (summary.conditions().size() == 1 && summary.trials() > 0) {
      parts.add(Tables.metrics(summary).text());
    }
    Stream.of(Tables.comparisons(summary, Tables::showsChangeInSuccess), Tables.failures(summary))
        .filter(table -> !table.rows().isEmpty())
        .forEach(table -> parts.add(table.text()));
    return String.join("\n\n", parts);
  }
}
