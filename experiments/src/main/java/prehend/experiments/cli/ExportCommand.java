package prehend.experiments.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.core.internal.log.RunLog;
import prehend.core.io.InputException;
import prehend.core.io.OutputFiles;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.learning.logic.State;
import prehend.learning.planning.ppddl.PpddlExport;
import prehend.learning.rules.RuleSet;

/** Writes a log or rules in a format that other programs read. */
@Command(
    name = "export",
    description =
        "Write a run's log as a CSV recording, or rules with a start and a goal as PPDDL.",
    footer = {
      "%nExamples:%n  prehend export runs/first --out first.csv",
      "  prehend export blocks.rules --start transitions.txt --goal \"on(a, b)\" --out blocks.pddl"
    })
final class ExportCommand implements Subcommand {
  @Parameters(paramLabel = "LOG|RULES", description = "A run's folder or log, or a rule file.")
  Path input = Path.of("");

  @Option(names = "--out", paramLabel = "FILE", required = true, description = "Where to write.")
  Path out = Path.of("");

  @ArgGroup(exclusive = false, heading = "For rules:%n")
  @Nullable Problem problem;

  @Override
  public Answer run(Console console) {
    OutputFiles.requireApart(input, out);
    if (problem != null) {
      RuleSet model = RuleSet.read(input);
      State state = TransitionInputs.read(List.of(problem.start), out).get(0).before();
      OutputFiles.write(out, PpddlExport.text(model, state, problem.goal));
      return Answer.done("Wrote " + out, Map.of("out", out));
    }
    if (Files.isRegularFile(input) && !RunLog.isLog(input)) {
      throw new InputException(
          input, "this is no .mcap log", "Name a run's folder; for rules, add --start and --goal");
    }
    OutputFiles.requireApart(input.resolve(RunLog.FILE), out);
    Recording recording = RecordingFiles.readLog(input, console::warn);
    RecordingFiles.write(out, recording);
    return Answer.done(
        "Wrote "
            + recording.size()
            + " samples of "
            + recording.channels().size()
            + " channels to "
            + out,
        new Exported(out, recording.size(), recording.channels()));
  }

  static final class Problem {
    @Option(
        names = "--start",
        paramLabel = "FILE",
        required = true,
        description = "A transition file; its first state is the start.")
    Path start = Path.of("");

    @Option(
        names = "--goal",
        paramLabel = "FORMULA",
        required = true,
        description = "What shall hold of that state's objects.")
    String goal = "";
  }

  private record Exported(Path out, int samples, List<String> channels) {}
}
