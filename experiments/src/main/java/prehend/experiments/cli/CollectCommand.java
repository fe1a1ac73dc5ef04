package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.core.io.InputException;
import prehend.learning.logic.Transition;
import prehend.learning.logic.TransitionFile;
import prehend.worlds.Explorable;
import prehend.worlds.World;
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

  @Option(names = "--jobs", paramLabel = "J", description = "Threads (default: one a core).")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Mixin SeedOption seed = new SeedOption();

  @Override
  public Answer run(Console console) {
    Explorable explorable = explorable(Worlds.named(world));
    if (transitions < 1 || transitions > MOST_TRANSITIONS) {
      throw new InputException(
          "--transitions cannot be " + transitions, "Give a number from 1 to " + MOST_TRANSITIONS);
    }
    if (jobs < 1) {
      throw new InputException("--jobs cannot be " + jobs, "Give 1 or more");
    }
    List<Transition> collected;
    try (var bar = console.progress("collecting")) {
      collected = explorable.collect(transitions, seed.value, jobs, bar);
    }
    TransitionFile.write(out, collected);
    return Answer.done(
        "Wrote " + collected.size() + " transitions to " + out,
        Map.of("transitions", collected.size(), "out", out.toString()));
  }

  private static Explorable explorable(World world) {
    if (world instanceof Explorable explorable) {
      return explorable;
    }
    throw new InputException(
        "world " + world.name() + " has no symbolic actions to try",
        Worlds.all().stream()
            .filter(Explorable.class::isInstance)
            .map(World::name)
            .collect(Collectors.joining(", ", "Choose one of: ", "")));
  }
}
