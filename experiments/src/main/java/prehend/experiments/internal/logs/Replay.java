package prehend.experiments.internal.logs;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import prehend.core.internal.log.ReplayRobot;
import prehend.core.internal.log.RunLog;
import prehend.core.skill.Event;
import prehend.core.skill.Journal;
import prehend.experiments.internal.trial.Provenance;
import prehend.experiments.internal.trial.Setup;
import prehend.experiments.internal.trial.Task;
import prehend.experiments.internal.trial.TaskFiles;
import prehend.experiments.internal.trial.Trial;
import prehend.experiments.internal.trial.Watchdog;

/** A logged run's program, ready to be fed its log again. */
public final class Replay {
  private final RunLog log;
  private final RunHeader header;
  private final ReplayRobot robot;
  private final Trial trial;

  /** Builds the program as the run did, or with another model or other settings. */
  public Replay(RunLog log, RunHeader header, Optional<Path> model, Map<String, String> changes) {
    this.log = log;
    this.header = header;
    Setup setup = header.setup();
    Map<String, String> settings = new LinkedHashMap<>(setup.settings());
    settings.putAll(changes);
    try (TaskFiles files = new TaskFiles(setup, log.attachments())) {
      trial = new Trial(Task.of(files.world(), settings, model.or(files::model)), header.seed());
    }
    robot = new ReplayRobot(log, entry -> {});
  }

  /** Follows the program for as long as it keeps to the log. */
  public void addListener(Journal.Listener listener) {
    trial
        .journal()
        .addListener(
            new Journal.Listener() {
              @Override
              public void event(Event event) {
                if (!robot.isStopped()) {
                  listener.event(event);
                }
              }

              @Override
              public void told(double time, String verb, String text) {
                listener.told(time, verb, text);
              }

              @Override
              public void watched(double time, double value, double threshold) {
                listener.watched(time, value, threshold);
              }
            });
  }

  /** Runs the program; it may hang for this long [s]. */
  public Result run(double patience) {
    Watchdog.guard(trial, patience, () -> trial.runOn(robot));
    ReplayRobot.Difference difference = robot.difference().orElse(null);
    boolean sameBuild = header.provenance().code().equals(Provenance.current().code());
    return new Result(difference == null, robot.commands(), difference, log.isCutOff(), sameBuild);
  }

  /**
   * How a replay went.
   *
   * @param commands how many were the same
   * @param cutOff whether the replay came to where a crash had ended the log
   * @param sameBuild whether this code wrote the log
   */
  public record Result(
      boolean identical,
      long commands,
      ReplayRobot.@Nullable Difference firstDifference,
      boolean cutOff,
      boolean sameBuild) {}
}
