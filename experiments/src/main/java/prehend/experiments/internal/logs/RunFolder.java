package prehend.experiments.internal.logs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import prehend.core.internal.IoErrors;
import prehend.core.internal.log.LoggedRobot;
import prehend.core.internal.log.RunLog;
import prehend.core.io.InputException;
import prehend.experiments.internal.batch.FolderLock;
import prehend.experiments.internal.batch.Manifest;
import prehend.experiments.internal.format.Json;
import prehend.experiments.internal.report.RunReport;
import prehend.experiments.internal.trial.Task;
import prehend.experiments.internal.trial.TaskFiles;
import prehend.experiments.internal.trial.Trial;
import prehend.experiments.internal.trial.TrialResult;
import prehend.sim.internal.view.TrueScenery;

/** The {@code --out} folder of one run, held while it lasts. */
public final class RunFolder implements AutoCloseable {
  private final Path path;
  private final FolderLock lock;
  private @Nullable LoggedRobot log;

  /** Refuses a folder that is in use or holds an experiment. */
  public RunFolder(Path path) {
    if (Files.exists(path.resolve(Manifest.FILE))) {
      throw new InputException(path, "this folder holds an experiment", "Choose another --out");
    }
    this.path = path;
    this.lock = FolderLock.take(path);
  }

  public Path path() {
    return path;
  }

  /** Logs a trial. Call this after any other wrapper of its robot has been added. */
  public void record(Trial trial, RunHeader header) {
    Map<String, byte[]> files = TaskFiles.pack(header.setup());
    String about = Json.line(header);
    trial.wrapRobot(
        robot -> {
          Path file = path.resolve(RunLog.FILE);
          keepEarlier(file);
          RunReport.removeFrom(path);
          log = new LoggedRobot(robot, TrueScenery.of(trial.robot()), file, about, files);
          trial.journal().addListener(log.listener());
          return log;
        });
  }

  /** Whether the trial came far enough to begin its log. */
  public boolean hasLog() {
    return log != null;
  }

  /** Ends the log. If the disk failed during the run, this is where it shows. */
  public void finish(TrialResult result) {
    if (log != null) {
      Map<String, @Nullable Object> json = result.toJson();
      json.remove("events");
      log.finish(Json.line(json));
    }
  }

  @Override
  public void close() {
    lock.close();
  }

  /** A seed brings a simulated run back, so only its log may be replaced. */
  private static void keepEarlier(Path file) {
    if (!Files.isRegularFile(file) || isSimulated(file)) {
      return;
    }
    int number = 1;
    while (Files.exists(file.resolveSibling("run-" + number + ".mcap"))) {
      number++;
    }
    try {
      Files.move(file, file.resolveSibling("run-" + number + ".mcap"));
    } catch (IOException e) {
      throw IoErrors.cannotWrite(file, e);
    }
  }

  private static boolean isSimulated(Path file) {
    try (RunLog earlier = RunLog.open(file)) {
      return Task.isSimulated(RunHeader.of(earlier, file).setup().robot());
    } catch (InputException unknown) {
      return false;
    }
  }
}
