package prehend.experiments.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.core.Progress;
import prehend.core.internal.IoErrors;
import prehend.core.io.InputException;
import prehend.core.robot.RobotFault;
import prehend.experiments.internal.batch.Batch;
import prehend.experiments.internal.batch.Condition;
import prehend.experiments.internal.batch.Experiment;
import prehend.experiments.internal.batch.Manifest;
import prehend.experiments.internal.batch.Request;
import prehend.experiments.internal.batch.ResultFolder;
import prehend.experiments.internal.batch.Shard;
import prehend.experiments.internal.format.Json;
import prehend.experiments.internal.format.Numbers;
import prehend.experiments.internal.report.ExperimentReport;
import prehend.experiments.internal.report.RunReport;
import prehend.experiments.internal.statistics.Summary;
import prehend.experiments.internal.trial.Trial;
import prehend.experiments.internal.work.Workers;
import prehend.hardware.RobotFile;

/** Runs many trials and reports on them. */
@Command(
    name = "experiment",
    description = "Run many seeded trials of a world, or of an experiment file, and sum them up.",
    footer = {
      "%nTrial i is \"run --seed S+i\". Options override what a file says.",
      "%nExample:%n  prehend experiment blocks --trials 100 --set layout=random --out runs/random"
    })
final class ExperimentCommand implements Subcommand {
  private static final Path DEFAULT_PARENT = Path.of("runs");

  @Parameters(
      paramLabel = "WORLD|FILE",
      description = "A world, a scene file or an experiment file.")
  String subject = "";

  @Option(names = "--trials", paramLabel = "N", description = "Trials a condition (default 20).")
  @Nullable Integer trials;

  @Option(names = "--seed", paramLabel = "S", description = "The first seed (default 0).")
  @Nullable Long seed;

  @Option(names = "--model", paramLabel = "PATH", description = "Instead of the shipped model.")
  @Nullable Path model;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results go (default: a new folder in runs/). The same DIR resumes.")
  @Nullable Path out;

  @Option(names = "--shard", paramLabel = "I/N", description = "Run only part I of N; see merge.")
  @Nullable String shard;

  @Mixin RobotOption robot = new RobotOption();
  @Mixin SetOption set = new SetOption();
  @Mixin WorkersOption workersOption = new WorkersOption();
  @Mixin PatienceOption patience = new PatienceOption();

  @Override
  public Answer run(Console console) {
    Shard part = shard == null ? Shard.WHOLE : Shard.parse(shard);
    Request request =
        new Request(
            Optional.ofNullable(trials),
            Optional.ofNullable(seed),
            set.given(),
            Optional.ofNullable(robot.given),
            Optional.ofNullable(model));
    Experiment experiment = request.experiment(subject);
    if (!robot.isSimulated()) {
      return onRealRobot(experiment, part, robot.read(console), console);
    }
    Batch.check(experiment, patience.seconds());
    try (Workers workers = workersOption.open(console);
        ResultFolder folder = open(experiment, console);
        ProgressDisplay progress = console.progress("trials")) {
      return run(folder, part, workers, progress);
    }
  }

  private Answer onRealRobot(Experiment experiment, Shard part, RobotFile file, Console console) {
    if (workersOption.asksForSeveral()) {
      throw new InputException(
          "a real robot runs one trial at a time", "Leave out --jobs and --spark");
    }
    for (Condition condition : experiment.conditions()) {
      new Trial(condition.setup().task(), 0).requireFit(file.robot());
    }
    try (ResultFolder folder = open(experiment, console)) {
      try {
        return run(folder, part, new RealTrials(robot, file, folder, console), Progress.NONE);
      } catch (RobotFault fault) {
        ExperimentReport.write(folder);
        throw fault;
      }
    }
  }

  private ResultFolder open(Experiment experiment, Console console) {
    return ResultFolder.open(
        out == null ? newFolder(experiment, console) : out, Manifest.of(experiment));
  }

  private Answer run(ResultFolder folder, Shard part, Workers workers, Progress progress) {
    long start = System.nanoTime();
    int ran = Batch.run(folder, part, workers, patience.seconds(), progress);
    double seconds = (System.nanoTime() - start) / 1e9;
    Answer report = report(folder, Map.of("ran", ran, "wallSeconds", seconds));
    return Answer.done(
        Console.format(
            "Ran %s in %.1f s.\n\n%s", Numbers.count(ran, "trial"), seconds, report.text()),
        report.json());
  }

  /** Writes a folder's report and answers with its summary and these further fields. */
  static Answer report(ResultFolder folder, Map<String, Object> more) {
    Summary summary = ExperimentReport.write(folder);
    String text = ExperimentReport.text(summary) + "\n\n";
    if (summary.trials() < summary.planned()) {
      text += "These are " + summary.trials() + " of " + summary.planned() + " trials.\n";
    }
    Map<String, Object> json = Json.fields(summary);
    json.putAll(new TreeMap<>(more));
    json.put("out", folder.path());
    return Answer.done(text + "Report: " + folder.path().resolve(RunReport.FILE), json);
  }

  private static Path newFolder(Experiment experiment, Console console) {
    String name = Condition.labelOf(experiment.conditions().get(0).setup().world());
    try {
      if (!Files.isDirectory(DEFAULT_PARENT)) {
        Files.createDirectories(DEFAULT_PARENT);
      }
      for (int number = 1; ; number++) {
        Path folder = DEFAULT_PARENT.resolve(name + "-" + number);
        if (folder.toFile().mkdir() || !Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
          console.say("Results go to " + folder + "; to resume, add --out " + folder);
          return folder;
        }
      }
    } catch (IOException e) {
      throw IoErrors.cannotWrite(DEFAULT_PARENT, e);
    }
  }
}
