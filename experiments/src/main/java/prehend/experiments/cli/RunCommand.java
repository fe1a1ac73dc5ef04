package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.experiments.format.Numbers;
import prehend.experiments.trial.Task;
import prehend.experiments.trial.Trial;
import prehend.experiments.trial.TrialResult;
import prehend.experiments.trial.Watchdog;
import prehend.worlds.Worlds;

/** Runs one trial and narrates it. */
@Command(
    name = "run",
    description = "Run one trial of a world.",
    footer = "%nExample:%n  prehend run blocks --seed 7 --set layout=random")
final class RunCommand implements Subcommand {
  @Parameters(paramLabel = "WORLD", description = "One of those that \"prehend worlds\" lists.")
  String world = "";

  @Option(names = "--robot", paramLabel = "ROBOT", description = "sim (default) or sim:NAME.")
  String robot = Task.SIMULATED;

  @Option(names = "--model", paramLabel = "PATH", description = "Instead of the shipped model.")
  @Nullable Path model;

  @Mixin SeedOption seed = new SeedOption();
  @Mixin SetOption set = new SetOption();
  @Mixin PatienceOption patience = new PatienceOption();

  @Override
  public Answer run(Console console) {
    Task task = Task.of(Worlds.named(world), set.given(), Optional.ofNullable(model));
    Trial trial = new Trial(task, seed.value);
    trial.journal().addListener(new Narrator(console));
    TrialResult result =
        Watchdog.guard(trial, patience.seconds(), () -> trial.simulate(robot))
            .orElseGet(trial::failure);
    return new Answer(status(result), summary(result), result.toJson());
  }

  private static Status status(TrialResult result) {
    if (result.passed()) {
      return Status.DONE;
    }
    // Physics that blew up is a failed trial; only a robot without a referee is a real one.
    return result.faulted() && result.success() == null ? Status.ROBOT_FAULT : Status.FAILED;
  }

  private static String summary(TrialResult result) {
    String verdict = result.success() == null ? "Completed" : "Success";
    String metrics =
        result.metrics().entrySet().stream()
            .map(metric -> ", " + metric.getKey() + " " + Numbers.brief(metric.getValue()))
            .collect(Collectors.joining());
    return Console.format(
        "%s: %s\n%.1f s on the robot's clock in %.1f s%s",
        result.passed() ? verdict : "Failure",
        result.reason(),
        result.simSeconds(),
        result.wallSeconds(),
        metrics);
  }
}
