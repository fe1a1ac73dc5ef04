package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.core.settings.Settings;
import prehend.experiments.internal.format.Numbers;
import prehend.learning.changepoint.Segmentation;

/** Prints the changepoints of a recording. */
@Command(
    name = "segment",
    description = "Cut a recording into segments where its signals change.",
    footer = "%nExample:%n  prehend segment demos/demo-01.csv")
final class SegmentCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "A recording, with any channels.")
  Path file = Path.of("");

  @Mixin SetOption set = new SetOption();

  @Override
  public Answer run(Console console) {
    Settings settings = set.of(Segmentation.SETTINGS, RecordingFiles.SETTINGS);
    List<Integer> rows = new ArrayList<>();
    List<Double> times = new ArrayList<>();
    int firstRow = 0;
    for (Recording recording : RecordingFiles.read(file, settings, console::warn)) {
      // A further demonstration in the file is a further segment.
      List<Integer> starts = new ArrayList<>(firstRow == 0 ? List.of() : List.of(0));
      try (ProgressDisplay bar = console.progress("segmenting")) {
        starts.addAll(Segmentation.of(recording, settings, bar));
      }
      for (int start : starts) {
        rows.add(firstRow + start);
        times.add(recording.time(start));
      }
      firstRow += recording.size();
    }
    return Answer.done(describe(rows, times, firstRow), new Result(rows, times, firstRow));
  }

  private static String describe(List<Integer> rows, List<Double> times, int rowCount) {
    StringBuilder text =
        new StringBuilder(
            Numbers.count(rowCount, "row") + ", " + Numbers.count(rows.size() + 1, "segment"));
    for (int i = 0; i < rows.size(); i++) {
      text.append(Console.format("\n  change at row %d, t = %.3f s", rows.get(i), times.get(i)));
    }
    return text.toString();
  }

  private record Result(List<Integer> changepoints, List<Double> times, int rows) {}
}
