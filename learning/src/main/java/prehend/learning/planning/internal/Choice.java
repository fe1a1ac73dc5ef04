package prehend.learning.planning.internal;

import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A point at which chance picks one of several branches, such as the outcomes of a rule. */
public final class Choice {
  private final double[] probabilities;
  private final int eventful;
  private final int noise;

  /**
   * Takes probabilities that sum to 1.
   *
   * @param changes whether a branch sets anything
   * @param noise the branch whose result is unknown, or -1
   */
  public Choice(double[] probabilities, IntPredicate changes, int noise) {
    this.probabilities = probabilities.clone();
    this.noise = noise;
    this.eventful =
        IntStream.range(0, probabilities.length)
            .filter(branch -> probabilities[branch] > 0 && changes.test(branch))
            .boxed()
            .max(Comparator.comparingDouble(branch -> probabilities[branch]))
            .orElse(0);
  }

  public int branches() {
    return probabilities.length;
  }

  public double probability(int branch) {
    return probabilities[branch];
  }

  boolean isNoise(int branch) {
    return branch == noise;
  }

  /** The likeliest branch in which something happens. */
  int eventful() {
    return eventful;
  }

  int draw(RandomGenerator random) {
    return draw(probabilities, random.nextDouble());
  }

  /** The index at which the running sum of the weights passes a level. */
  static int draw(double[] weights, double level) {
    double sum = 0;
    int last = 0;
    for (int i = 0; i < weights.length && sum <= level; i++) {
      sum += weights[i];
      last = weights[i] > 0 ? i : last;
    }
    return last;
  }
}
