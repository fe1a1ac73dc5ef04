package prehend.experiments.internal.batch;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import prehend.core.io.InputException;
import prehend.experiments.internal.format.Json;
import prehend.experiments.internal.trial.Failures;
import prehend.experiments.internal.trial.Setup;
import prehend.experiments.internal.trial.Task;
import prehend.experiments.internal.trial.TaskFiles;
import prehend.experiments.internal.trial.Trial;
import prehend.experiments.internal.trial.TrialResult;
import prehend.experiments.internal.trial.Watchdog;
import prehend.experiments.internal.work.Job;

/**
 * An experiment's trials as pieces of work.
 *
 * @param json the experiment
 * @param patience how long a trial may hang [s]
 * @param files what {@link TaskFiles#pack} gave, by {@link #origin}; without, they are read in
 *     place
 */
record TrialJob(String json, double patience, Map<String, Map<String, byte[]>> files)
    implements Job {
  @Override
  public Job withFiles() {
    Map<String, Map<String, byte[]>> packed = new HashMap<>();
    for (Condition condition : experiment().conditions()) {
      packed.computeIfAbsent(origin(condition.setup()), key -> TaskFiles.pack(condition.setup()));
    }
    return new TrialJob(json, patience, packed);
  }

  @Override
  public IntFunction<String> open() {
    Experiment experiment = experiment();
    Map<Condition, Task> tasks = new HashMap<>();
    experiment.conditions().forEach(condition -> tasks.put(condition, task(condition.setup())));
    return number -> {
      Condition condition = experiment.conditionOf(number);
      Trial trial =
          new Trial(Objects.requireNonNull(tasks.get(condition)), experiment.seedOf(number));
      return Json.line(TrialRecord.of(number, run(trial, condition.setup().robot())));
    };
  }

  private Task task(Setup setup) {
    Map<String, byte[]> packed = files.get(origin(setup));
    if (packed == null) {
      return setup.task();
    }
    try (TaskFiles copies = new TaskFiles(setup, packed)) {
      return Task.of(copies.world(), setup.settings(), copies.model());
    }
  }

  /** The same for all setups that read the same files. */
  private static String origin(Setup setup) {
    return setup.world() + "\n" + setup.model();
  }

  private TrialResult run(Trial trial, String robot) {
    try {
      return Watchdog.guard(trial, patience, () -> trial.simulate(robot)).orElseGet(trial::failure);
    } catch (InputException e) {
      trial.abandon(Failures.message(e));
      return trial.failure();
    }
  }

  private Experiment experiment() {
    try {
      return Json.read(json, Experiment.class);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
