package prehend.experiments.internal.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import prehend.core.internal.log.Entry;
import prehend.core.internal.log.RunLog;
import prehend.core.io.InputException;
import prehend.experiments.internal.format.Numbers;
import prehend.experiments.internal.logs.LoggedResult;
import prehend.experiments.internal.logs.RunHeader;

/** A run's page. It is made from the log alone, which it reads once. */
public final class RunReport {
  /** The page's name in the folder of a run, or of an experiment. */
  public static final String FILE = "report.html";

  private RunReport() {}

  /** The times to show, on the robot's clock [s]. */
  public record Stretch(double from, double to) {
    public static final Stretch ALL =
        new Stretch(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Writes the page of a log, or of a run's folder, beside the log; returns where. */
  public static Path write(Path path, Stretch stretch, Consumer<String> warnings) {
    Path log = Files.isDirectory(path) ? path.resolve(RunLog.FILE) : path;
    String html = page(log, stretch, warnings);
    String name = String.valueOf(log.getFileName());
    String stem = name.equals(RunLog.FILE) ? "report" : name.replaceFirst("(?i)\\.mcap$", "");
    String part = stretch.equals(Stretch.ALL) ? "" : "-part";
    return PageFile.write(log.resolveSibling(stem + part + PageFile.SUFFIX), html, warnings);
  }

  /** Deletes a folder's page, which must not outlast its log. */
  public static void removeFrom(Path folder) {
    PageFile.remove(folder.resolve(FILE));
  }

  private static String page(Path file, Stretch stretch, Consumer<String> warnings) {
    try (RunLog log = RunLog.openWithScenery(file)) {
      RunHeader header = RunHeader.of(log, file);
      Story story = new Story();
      RunTraces traces = new RunTraces(log.robot());
      KeyFrames frames = new KeyFrames(log.props().size());
      Optional<LoggedResult> verdict = Optional.empty();
      double time = 0;
      for (Entry entry = log.next(); entry != null; entry = log.next()) {
        time = entry instanceof Entry.Observed observed ? observed.time() : time;
        if (entry instanceof Entry.Ended ended) {
          verdict = Optional.of(LoggedResult.read(ended.json(), file));
        } else if (!(time >= stretch.from)) {
          story.skip(entry);
          traces.skip(entry);
          frames.skip(entry);
        } else if (time <= stretch.to) {
          story.read(entry).ifPresent(frames::read);
          traces.read(entry);
          frames.read(entry);
        }
      }
      if (!stretch.equals(Stretch.ALL) && traces.sensors().isEmpty()) {
        throw new InputException(
            file,
            "the log has no cycle between these times",
            "Choose times up to " + Numbers.brief(time) + " s, the earlier first");
      }
      if (log.isCutOff()) {
        warnings.accept(file + ": the log was cut off, and is read up to there");
      }
      RunPage page = new RunPage(header, story, traces);
      page.verdict(verdict, time, !stretch.equals(Stretch.ALL));
      page.keyFrames(log.props(), frames.choose(traces.grid().end()));
      return page.finish(verdict);
    }
  }
}
