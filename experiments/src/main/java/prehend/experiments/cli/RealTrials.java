package prehend.experiments.cli;

import java.nio.file.Path;
import prehend.core.robot.RobotFault;
import prehend.experiments.internal.batch.Condition;
import prehend.experiments.internal.batch.Experiment;
import prehend.experiments.internal.batch.ResultFolder;
import prehend.experiments.internal.batch.TrialRecord;
import prehend.experiments.internal.format.Json;
import prehend.experiments.internal.logs.RunFolder;
import prehend.experiments.internal.logs.RunHeader;
import prehend.experiments.internal.trial.Provenance;
import prehend.experiments.internal.trial.Trial;
import prehend.experiments.internal.trial.TrialResult;
import prehend.experiments.internal.work.Job;
import prehend.experiments.internal.work.Workers;
import prehend.hardware.RobotFile;

/**
 * An experiment's trials on a real robot, one at a time. No seed brings such a trial back, so each
 * keeps a log. A fault is recorded and then ends the series.
 */
final class RealTrials implements Workers {
  private final RobotOption option;
  private final RobotFile file;
  private final Experiment experiment;
  private final Path out;
  private final Console console;

  RealTrials(RobotOption option, RobotFile file, ResultFolder folder, Console console) {
    this.option = option;
    this.file = file;
    this.experiment = folder.manifest().experiment();
    this.out = folder.path();
    this.console = console;
  }

  @Override
  public void run(Job job, int[] trials, Results results) {
    for (int number : trials) {
      Condition condition = experiment.conditionOf(number);
      long seed = experiment.seedOf(number);
      console.say("Next: " + condition.name() + ", seed " + seed + ".");
      Trial trial = new Trial(condition.setup().task(), seed);
      trial.journal().addListener(new Narrator(console));
      try (RunFolder log = new RunFolder(out.resolve("trial-" + number))) {
        log.record(trial, new RunHeader(condition.setup(), seed, Provenance.current()));
        TrialResult result = option.run(trial, file, console);
        results.accept(number, Json.line(TrialRecord.of(number, result)));
        log.finish(result);
        if (result.faulted()) {
          throw new RobotFault(
              result.reason() + ". The trial counts as failed; the same command goes on after it.");
        }
      }
    }
  }

  @Override
  public void close() {}
}
