package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.core.io.OutputFiles;
import prehend.experiments.internal.batch.Exploration;
import prehend.experiments.internal.format.Numbers;
import prehend.experiments.internal.work.Workers;
import prehend.learning.logic.Transition;
import prehend.learning.logic.TransitionFile;
import prehend.worlds.Worlds;

/** Gathers the experience that rules are learned from. */
@Command(
    name = "collect",
    description = "Try random actions in simulation and record them as symbolic transitions.",
    footer = "%nExample:%n  prehend collect blocks --transitions 500 --out blocks.transitions")
final class CollectCommand implements Subcommand {
  /** Keeps the file well below the size that can be read again. */
  private static final int MOST_TRANSITIONS = 100_000;

  @Parameters(paramLabel = "WORLD", description = "A world with symbolic actions, such as blocks.")
  String world = "";

  @Option(names = "--transitions", paramLabel = "N", required = true, description = "How many.")
  int transitions;

  @Option(names = "--out", paramLabel = "FILE", required = true, description = "Where to write.")
  Path out = Path.of("");

  @Mixin WorkersOption workersOption = new WorkersOption();
  @Mixin SeedOption seed = new SeedOption();

  @Override
  public Answer run(Console console) {
    Exploration exploration = Exploration.of(Worlds.named(world), seed.value);
    Counts.require("--transitions", transitions, MOST_TRANSITIONS);
    OutputFiles.requireWritable(out);
    List<Transition> collected;
    try (Workers workers = workersOption.open(console);
        var bar = console.progress("collecting")) {
      collected = exploration.collect(transitions, workers, bar);
    }
    TransitionFile.write(out, collected);
    return Answer.done(
        "Wrote " + Numbers.count(collected.size(), "transition") + " to " + out,
        Map.of("transitions", collected.size(), "out", out.toString()));
  }
}
