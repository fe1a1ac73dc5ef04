package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.core.io.OutputFiles;
import prehend.learning.logic.State;
import prehend.learning.logic.TransitionFile;
import prehend.learning.planning.ppddl.PpddlExport;
import prehend.learning.rules.RuleSet;

/** Writes rules as a PPDDL domain, with a problem. */
@Command(
    name = "export",
    description = "Write rules, a start and a goal as one PPDDL file, for plan or another planner.",
    footer =
        "%nExample:%n  prehend export blocks.rules --start transitions.txt --goal \"on(a, b)\""
            + " --out blocks.pddl")
final class ExportCommand implements Subcommand {
  @Parameters(paramLabel = "RULES", description = "The rule file.")
  Path rules = Path.of("");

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

  @Option(names = "--out", paramLabel = "FILE", required = true, description = "The PPDDL file.")
  Path out = Path.of("");

  @Override
  public Answer run(Console console) {
    OutputFiles.requireApart(rules, out);
    RuleSet model = RuleSet.read(rules);
    State state = TransitionFile.readAll(List.of(start), out).get(0).before();
    OutputFiles.write(out, PpddlExport.text(model, state, goal));
    return Answer.done("Wrote " + out, Map.of("out", out));
  }
}
