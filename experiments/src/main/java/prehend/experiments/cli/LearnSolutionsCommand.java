package prehend.experiments.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.core.internal.log.Entry;
import prehend.core.internal.log.RunLog;
import prehend.core.io.InputException;
import prehend.core.io.OutputFiles;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.core.settings.Settings;
import prehend.experiments.internal.format.Numbers;
import prehend.experiments.internal.logs.LoggedResult;
import prehend.learning.solutions.Solution;
import prehend.learning.solutions.SolutionLearner;

/** Learns a pool of solutions from recordings. */
@Command(
    name = "solutions",
    description = "Group demonstrations into solutions, and calibrate their monitor.",
    footer = {
      "%nSettings: solutions=N, cutoff=HZ, hold=N, threshold=E, evidence, keep-all;",
      "for the files: rate=HZ, length=m|cm|mm|in, angle=rad|deg, time=s|ms|us|ns, channels=A,B.",
      "%nExample:%n  prehend learn solutions demos --out sorting.json"
    })
final class LearnSolutionsCommand implements Subcommand {
  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "CSV recordings, or folders of them.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--executions",
      arity = "1..*",
      paramLabel = "PATH",
      description =
          "Successful runs of the robot. Default: the folder \"executions\" in each INPUT.")
  List<Path> executions = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PATH",
      description = "The model to write.")
  Path out = Path.of("");

  @Mixin SetOption set = new SetOption();

  @Override
  public Answer run(Console console) {
    long start = System.nanoTime();
    Settings settings = set.of(SolutionLearner.SETTINGS, RecordingFiles.SETTINGS);
    OutputFiles.requireWritable(out);
    RecordingFiles.files(Stream.concat(inputs.stream(), executionPaths().stream()).toList())
        .forEach(file -> OutputFiles.requireApart(file, out));
    RecordingFiles.files(executionPaths()).stream()
        .filter(RunLog::isLog)
        .forEach(LearnSolutionsCommand::requireSuccess);
    List<Recording> demos = RecordingFiles.readAll(inputs, settings, console::warn);
    List<Recording> runs = RecordingFiles.readAll(executionPaths(), settings, console::warn);
    SolutionLearner.Result result;
    try (var bar = console.progress("learning")) {
      result = SolutionLearner.learn(demos, runs, settings, bar);
    }
    result.pool().write(out);
    List<String> setAside = result.setAside().stream().map(Recording::name).toList();
    for (String name : setAside) {
      console.warn(
          name
              + " resembles no other demonstration and was set aside as botched."
              + " If it shows a solution of its own, show that again or give --set solutions=N.");
    }
    List<List<String>> groups =
        result.groups().stream()
            .map(group -> group.stream().map(d -> demos.get(d).name()).toList())
            .toList();
    double threshold = result.pool().threshold();
    StringBuilder text = new StringBuilder();
    for (Solution solution : result.pool().solutions()) {
      text.append(
          Console.format(
              "%s (%.1f s): %s\n",
              solution.name(), solution.duration(), String.join(", ", solution.demonstrations())));
    }
    text.append(
        Console.format(
            "Wrote %s from %s and %s; threshold %.1f.",
            out,
            Numbers.count(demos.size() - setAside.size(), "demonstration"),
            Numbers.count(runs.size(), "execution"),
            threshold));
    double seconds = (System.nanoTime() - start) / 1e9;
    List<String> names = demos.stream().map(Recording::name).toList();
    Pages.ofModel(console, out, page -> page.solutions(result, names));
    return Answer.done(
        text.toString(),
        new Summary(
            seconds, groups.size(), demos.size(), runs.size(), groups, setAside, threshold, out));
  }

  private List<Path> executionPaths() {
    return executions.isEmpty()
        ? inputs.stream()
            .map(input -> input.resolve("executions"))
            .filter(Files::isDirectory)
            .toList()
        : executions;
  }

  /** A failure among the executions would teach the monitor to overlook it. */
  private static void requireSuccess(Path file) {
    boolean succeeded = false;
    try (RunLog log = RunLog.open(file)) {
      for (Entry entry = log.next(); entry != null; entry = log.next()) {
        if (entry instanceof Entry.Ended ended) {
          succeeded = LoggedResult.read(ended.json(), file).passed();
        }
      }
    }
    if (!succeeded) {
      throw new InputException(file, "this run did not succeed", "Leave it out of the executions");
    }
  }

  record Summary(
      double seconds,
      int solutions,
      int demos,
      int executions,
      List<List<String>> groups,
      List<String> setAside,
      double threshold,
      Path out) {}
}
