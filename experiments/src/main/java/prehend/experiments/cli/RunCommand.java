package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.core.io.InputException;
import prehend.experiments.internal.format.Numbers;
import prehend.experiments.internal.logs.RunFolder;
import prehend.experiments.internal.logs.RunHeader;
import prehend.experiments.internal.report.RunReport;
import prehend.experiments.internal.trial.Failures;
import prehend.experiments.internal.trial.Provenance;
import prehend.experiments.internal.trial.Setup;
import prehend.experiments.internal.trial.Task;
import prehend.experiments.internal.trial.Trial;
import prehend.experiments.internal.trial.TrialResult;
import prehend.experiments.internal.trial.Watchdog;
import prehend.worlds.Worlds;

/** Runs one trial and narrates it. */
@Command(
    name = "run",
    description = "Run one trial of a world.",
    footer = "%nExample:%n  prehend run blocks --seed 7 --set layout=random")
final class RunCommand implements Subcommand {
  @Parameters(
      paramLabel = "WORLD",
      description = "One that \"prehend worlds\" lists, or a scene file.")
  String world = "";

  @Option(names = "--model", paramLabel = "PATH", description = "Instead of the shipped model.")
  @Nullable Path model;

  @Option(names = "--out", paramLabel = "DIR", description = "Where the run's log and report go.")
  @Nullable Path out;

  @Mixin RobotOption robot = new RobotOption();
  @Mixin SeedOption seed = new SeedOption();
  @Mixin SetOption set = new SetOption();
  @Mixin ViewOption view = new ViewOption();
  @Mixin PatienceOption patience = new PatienceOption();

  @Override
  public Answer run(Console console) {
    Task task = Task.of(Worlds.named(world), set.given(), Optional.ofNullable(model));
    Trial trial = new Trial(task, seed.value);
    trial.journal().addListener(new Narrator(console));
    RunHeader header =
        new RunHeader(Setup.of(task, robot.name()), seed.value, Provenance.current());
    TrialResult result;
    try (Audience audience = view.open(header.title(), console.isAttended(), console)) {
      audience.attend(trial);

      result = out == null ? perform(trial, console) : performLogged(trial, header, out, console);
      audience.finish(summary(result));
    }
    Map<String, @Nullable Object> json = result.toJson();
    json.put("setup", header.setup());
    json.put("provenance", header.provenance());
    json.put("out", out);
    return new Answer(status(result), summary(result), json);
  }

  private TrialResult perform(Trial trial, Console console) {
    if (!robot.isSimulated()) {
      return robot.run(trial, robot.read(console), console);
    }
    return Watchdog.guard(trial, patience.seconds(), () -> trial.simulate(robot.name()))
        .orElseGet(trial::failure);
  }

  private TrialResult performLogged(Trial trial, RunHeader header, Path path, Console console) {
    try (RunFolder folder = new RunFolder(path)) {
      folder.record(trial, header);
      TrialResult result = perform(trial, console);
      try {
        folder.finish(result);
      } catch (InputException e) {
        console.warn("the log is cut off: " + Failures.message(e));
      }
      if (folder.hasLog()) {
        Pages.attempt(console, () -> RunReport.write(path, RunReport.Stretch.ALL, console::warn));
      }
      return result;
    }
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
