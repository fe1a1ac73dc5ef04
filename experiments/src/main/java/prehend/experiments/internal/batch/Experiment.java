package prehend.experiments.internal.batch;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import prehend.core.io.InputException;

/**
 * Conditions that share their seeds. Trials are numbered seed by seed, so an experiment that is
 * half done is paired too, and more seeds change no trial's number.
 */
public record Experiment(
    String title, List<Condition> conditions, List<Long> seeds, Comparisons compare) {
  /** The most trials of one experiment, over all its conditions. */
  public static final int MOST_TRIALS = 200_000;

  public Experiment {
    if ((long) conditions.size() * seeds.size() > MOST_TRIALS) {
      throw new InputException(
          conditions.size() + " conditions on " + seeds.size() + " seeds are too many trials",
          "An experiment holds at most " + MOST_TRIALS + "; split it");
    }
    conditions = List.copyOf(conditions);
    seeds = List.copyOf(seeds);
  }

  /** The seeds {@code first}, {@code first + 1} and so on. */
  public static List<Long> seeds(long first, int count) {
    if (count < 1 || count > MOST_TRIALS) {
      throw new InputException(
          "cannot run " + count + " trials", "Give a number from 1 to " + MOST_TRIALS);
    }
    if (first > Long.MAX_VALUE - (count - 1)) {
      throw new InputException("the seeds from " + first + " overflow", "Give a smaller seed");
    }
    return LongStream.range(0, count).map(i -> first + i).boxed().toList();
  }

  public int trialCount() {
    return conditions.size() * seeds.size();
  }

  public int trial(int condition, int seedIndex) {
    return seedIndex * conditions.size() + condition;
  }

  public Condition conditionOf(int trial) {
    return conditions.get(trial % conditions.size());
  }

  public long seedOf(int trial) {
    return seeds.get(trial / conditions.size());
  }

  /** What keeps another experiment from going on with this one. It may have more seeds. */
  Optional<String> differenceFrom(Experiment other) {
    if (conditions.size() != other.conditions.size()) {
      return Optional.of(conditions.size() + " conditions, not " + other.conditions.size());
    }
    for (int i = 0; i < conditions.size(); i++) {
      Optional<String> difference =
          conditions.get(i).setup().differenceFrom(other.conditions.get(i).setup());
      if (difference.isPresent()) {
        return difference;
      }
    }
    if (seeds.size() > other.seeds.size() || !seeds.equals(other.seeds.subList(0, seeds.size()))) {
      return Optional.of(seeds.size() + " seeds from " + seeds.get(0) + ", not these");
    }
    return Optional.empty();
  }

  /** Which conditions of one world are tested against each other. */
  public enum Comparisons {
    /** Those that differ in one setting, or in the robot or the model alone. */
    ONE_FACTOR,
    /** Each against its world's first. */
    FIRST,
    ALL
  }
}
