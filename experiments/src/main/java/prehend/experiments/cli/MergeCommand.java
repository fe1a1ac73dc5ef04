package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.experiments.internal.batch.ResultFolder;

/** Joins the shards of an experiment. */
@Command(
    name = "merge",
    description = "Join the shards of an experiment. Exits 1 if trials are still missing.",
    footer = "%nExample:%n  prehend merge runs/shard-1 runs/shard-2 --out runs/all")
final class MergeCommand implements Subcommand {
  @Parameters(paramLabel = "DIR", arity = "1..*", description = "The shards' folders.")
  List<Path> shards = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where results go.")
  Path out = Path.of("");

  @Override
  public Answer run(Console console) {
    try (ResultFolder folder = ResultFolder.merge(shards, out)) {
      Answer answer = ExperimentCommand.report(folder, Map.of());
      if (folder.isComplete()) {
        return answer;
      }
      console.warn("trials are missing; merge the other shards, or run the experiment into " + out);
      return new Answer(Status.FAILED, answer.text(), answer.json());
    }
  }
}
