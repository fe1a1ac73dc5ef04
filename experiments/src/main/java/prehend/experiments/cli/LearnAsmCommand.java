package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.core.io.OutputFiles;
import prehend.core.recording.RecordingFiles;
import prehend.core.settings.Settings;
import prehend.learning.asm.AsmLearner;
import prehend.learning.asm.Experience;

/** Learns associative skill memories from a graph and the recordings of its skills. */
@Command(
    name = "asm",
    description = "Learn associative skill memories from the runs that teach recorded.",
    footer = "%nExample:%n  prehend learn asm taught --out bottle.json")
final class LearnAsmCommand implements Subcommand {
  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "Folders or recordings, and a graph file if it is not their graph.yaml.")
  List<Path> inputs = List.of();

  @Option(names = "--out", paramLabel = "PATH", required = true, description = "The model file.")
  Path out = Path.of("");

  @Mixin SetOption set = new SetOption();

  private record Result(
      int skills, int features, List<AsmLearner.Summary> memories, double seconds, Path out) {}

  @Override
  public Answer run(Console console) {
    Settings settings = set.of(AsmLearner.SETTINGS, RecordingFiles.SETTINGS);
    Experience.files(inputs).forEach(input -> OutputFiles.requireApart(input, out));
    OutputFiles.requireWritable(out);
    Experience experience = Experience.read(inputs, settings, console::warn);
    long start = System.nanoTime();
    AsmLearner.Result learned = AsmLearner.learn(experience, settings);
    double seconds = (System.nanoTime() - start) / 1e9;
    learned.model().write(out);
    Pages.ofModel(console, out, page -> page.memories(learned, experience.executions()));
    int features = learned.model().features().size();
    StringBuilder text =
        new StringBuilder("skill       demos  trials  stopped  states  phase error\n");
    for (AsmLearner.Summary skill : learned.skills()) {
      text.append(
          Console.format(
              "%-10s %6d %7d %8d %7d %11.1f%%\n",
              skill.name(),
              skill.demos(),
              skill.trials(),
              skill.stopped(),
              skill.states(),
              100 * skill.phaseError()));
    }
    text.append(
        Console.format("Learned from %d features in %.1f s. Wrote %s", features, seconds, out));
    return Answer.done(
        text.toString(),
        new Result(learned.skills().size(), features, learned.skills(), seconds, out));
  }
}
