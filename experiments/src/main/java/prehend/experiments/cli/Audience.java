package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import prehend.core.internal.log.RunLog;
import prehend.experiments.internal.trial.Failures;
import prehend.experiments.internal.trial.Trial;
import prehend.sim.Simulation;
import prehend.sim.internal.view.Show;

/** The viewer of a command, or nobody. With nobody, each method does nothing. */
final class Audience implements AutoCloseable {
  private final Optional<Show> show;
  private final boolean owesPictures;
  private final Console console;

  Audience(@Nullable Show show, boolean owesPictures, Console console) {
    this.show = Optional.ofNullable(show);
    this.owesPictures = owesPictures;
    this.console = console;
  }

  Optional<Show> show() {
    return show;
  }

  /** Call this before the trial's log is added. */
  void attend(Trial trial) {
    show.ifPresent(
        shown -> {
          trial.excuseWhile(shown::isHoldingBack);
          trial.wrapRobot(
              robot -> {
                if (trial.robot() instanceof Simulation simulation) {
                  shown.watch(simulation, trial.journal());
                  return robot;
                }
                return shown.mirror(robot, trial.journal());
              });
        });
  }

  /** Starts to play a log. */
  void play(Path log) {
    if (show.isPresent()) {
      try (RunLog scenery = RunLog.openWithScenery(log)) {
        show.get().play(scenery);
      }
    }
  }

  /** Shows the verdict's first line, waits for the window and writes the pictures. */
  void finish(String verdict) {
    try {
      show.ifPresent(shown -> shown.finish(verdict.lines().findFirst().orElse("")));
    } catch (RuntimeException e) {
      if (owesPictures) {
        throw e;
      }
      console.warn("the viewer broke down, and the run went on: " + Failures.message(e));
    }
  }

  @Override
  public void close() {
    show.ifPresent(Show::close);
  }
}
