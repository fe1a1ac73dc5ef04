package prehend.experiments.internal.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import prehend.core.Progress;
import prehend.experiments.internal.format.Json;
import prehend.experiments.internal.trial.Failures;
import prehend.experiments.internal.trial.Setup;
import prehend.experiments.internal.trial.Trial;
import prehend.experiments.internal.trial.Watchdog;
import prehend.experiments.internal.work.Job;
import prehend.experiments.internal.work.Workers;

/** Runs the trials of an experiment that its folder does not hold yet. */
public final class Batch {
  private Batch() {}

  /** Refuses a robot that lacks what a task needs, before any trial starts. */
  public static void check(Experiment experiment, double patience) {
    for (Condition condition : experiment.conditions()) {
      Setup setup = condition.setup();
      Trial trial = new Trial(setup.task(), experiment.seeds().get(0));
      Watchdog.guard(trial, patience, () -> trial.rehearse(setup.robot()));
    }
  }

  /**
   * Runs a shard's missing trials, and returns how many they were. A trial may hang so long [s].
   */
  public static int run(
      ResultFolder folder, Shard shard, Workers workers, double patience, Progress progress) {
    Experiment experiment = folder.manifest().experiment();
    int[] wanted = IntStream.range(0, experiment.trialCount()).filter(shard::holds).toArray();
    int[] missing = Arrays.stream(wanted).filter(trial -> !folder.holds(trial)).toArray();
    if (missing.length == 0) {
      return 0;
    }
    AtomicInteger done = new AtomicInteger(wanted.length - missing.length);
    Workers.Results keep =
        (trial, line) -> {
          folder.add(TrialRecord.parse(line).orElseThrow());
          progress.report(done.incrementAndGet(), wanted.length);
        };
    progress.report(done.get(), wanted.length);
    Job job = new TrialJob(Json.line(experiment), patience, Map.of());
    List<Integer> starved = new ArrayList<>();
    workers.run(
        job,
        missing,
        (trial, line) -> {
          if (line.contains(Failures.OUT_OF_MEMORY)) {
            starved.add(trial);
          } else {
            keep.accept(trial, line);
          }
        });
    // Its neighbours may have taken the memory, and results must not depend on their number.
    starved.forEach(trial -> workers.run(job, new int[] {trial}, keep));
    return missing.length;
  }
}
