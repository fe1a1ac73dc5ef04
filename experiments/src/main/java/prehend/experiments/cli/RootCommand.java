package prehend.experiments.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The list of commands, and the options that all of them take. */
@Command(
    name = "prehend",
    description = "Simulation-first robot manipulation: try a task, learn, measure, then go real.",
    subcommands = {
      RunCommand.class,
      TeachCommand.class,
      CollectCommand.class,
      ExperimentCommand.class,
      MergeCommand.class,
      LearnCommand.class,
      MonitorCommand.class,
      PlanCommand.class,
      ExportCommand.class,
      SegmentCommand.class,
      MotionCommand.class,
      SeeCommand.class,
      SurveyCommand.class,
      ReplayCommand.class,
      ReportCommand.class,
      RobotCommand.class,
      EmulateCommand.class,
      WorldsCommand.class,
      CompletionCommand.class,
    },
    footer = {
      "%nExit status: 0 done, 1 the task failed, 2 bad input, 3 robot or connection fault.",
      "%nExample:%n  prehend run blocks"
    })
final class RootCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = "--json",
      scope = ScopeType.INHERIT,
      description = "Answer with one JSON object; all else goes to standard error.")
  boolean json;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;
}
