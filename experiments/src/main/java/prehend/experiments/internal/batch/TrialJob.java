package prehend.experiments.internal.batch;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import prehend.core.io.InputException;
import prehend.experiments.internal.format.Json;
import prehend.experiments.internal.trial.Failures;
import prehend.experiments.internal.trial.Task;
import prehend.experiments.internal.trial.Trial;
import prehend.experiments.internal.trial.TrialResult;
import prehend.experiments.internal.trial.Watchdog;
import prehend.experiments.internal.work.Job;

/**
 * An experiment's trials as pieces of work.
 *
 * @param json the experiment
 * @param patience how long a trial may hang [s]
 */
record TrialJob(String json, double patience) implements Job {
  @Override
  public List<Path> files() {
    return experiment().conditions().stream()
        .flatMap(condition -> Stream.ofNullable(condition.setup().model()))
        .distinct()
        .map(Path::of)
        .toList();
  }

  @Override
  public IntFunction<String> open(UnaryOperator<Path> located) {
    Experiment experiment = experiment();
    Map<Condition, Task> tasks = new HashMap<>();
    for (Condition condition : experiment.conditions()) {
      tasks.put(condition, condition.setup().task(located));
    }
    return number -> {
      Condition condition = experiment.conditionOf(number);
      Trial trial =
          new Trial(Objects.requireNonNull(tasks.get(condition)), experiment.seedOf(number));
      return Json.line(TrialRecord.of(number, run(trial, condition.setup().robot())));
    };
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
