package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.experiments.internal.report.RunReport;

/** Makes a run's page from its log. */
@Command(
    name = "report",
    description = "Write a run's page again: after a crash, or for a part of a long run.",
    footer = "%nExample:%n  prehend report runs/first --from 10 --to 25")
final class ReportCommand implements Subcommand {
  @Parameters(paramLabel = "LOG", description = "A run's folder or log.")
  Path log = Path.of("");

  @Option(names = "--from", paramLabel = "SECONDS", description = "On the robot's clock.")
  double from = RunReport.Stretch.ALL.from();

  @Option(names = "--to", paramLabel = "SECONDS", description = "Default: the end.")
  double to = RunReport.Stretch.ALL.to();

  @Override
  public Answer run(Console console) {
    Path page = RunReport.write(log, new RunReport.Stretch(from, to), console::warn);
    return Answer.done("Wrote " + page, Map.of("report", page));
  }
}
