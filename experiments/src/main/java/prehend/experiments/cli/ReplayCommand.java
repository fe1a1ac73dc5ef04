package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.core.internal.log.ReplayRobot;
import prehend.core.internal.log.RunLog;
import prehend.experiments.internal.logs.Replay;
import prehend.experiments.internal.logs.RunHeader;

/** Runs a logged program again, without its robot. */
@Command(
    name = "replay",
    description = "Feed a run's log to its program again. Exits 1 if a command differs.",
    footer = "%nExample:%n  prehend replay runs/first")
final class ReplayCommand implements Subcommand {
  @Parameters(paramLabel = "DIR", description = "A run's --out folder, or its log.")
  Path folder = Path.of("");

  @Option(names = "--model", paramLabel = "PATH", description = "Instead of the run's own model.")
  @Nullable Path model;

  @Mixin SetOption set = new SetOption();
  @Mixin ViewOption view = new ViewOption();
  @Mixin PatienceOption patience = new PatienceOption();

  @Override
  public Answer run(Console console) {
    try (RunLog log = RunLog.open(folder)) {
      RunHeader header = RunHeader.of(log, folder);
      Replay replay = new Replay(log, header, Optional.ofNullable(model), set.given());
      replay.addListener(new Narrator(console));
      Replay.Result result;
      try (Audience audience = view.open(header.title(), console.isAttended(), console)) {
        audience.play(folder);
        result = replay.run(patience.seconds());
        audience.finish(summary(result));
      }
      return new Answer(result.identical() ? Status.DONE : Status.FAILED, summary(result), result);
    }
  }

  private static String summary(Replay.Result result) {
    ReplayRobot.Difference difference = result.firstDifference();
    if (difference == null) {
      String extent = result.cutOff() ? ", up to where the log was cut off." : ".";
      return "Identical: all " + result.commands() + " commands are the same" + extent;
    }
    return Console.format(
        "Different at %.3f s, command %d: %s.%s",
        difference.t(),
        difference.command(),
        difference.what(),
        result.sameBuild() ? "" : "\nAnother build of Prehend wrote the log.");
  }
}
