package prehend.learning.planning;

import java.util.Arrays;
import java.util.stream.IntStream;
import prehend.learning.logic.Relation;

/** The belief about one integer: a few values with their probabilities. Immutable. */
final class Distribution {
  private final int[] values;
  private final double[] probabilities;

  private Distribution(int[] values, double[] probabilities) {
    this.values = values;
    this.probabilities = probabilities;
  }

  static Distribution sure(int value) {
    return new Distribution(new int[] {value}, new double[] {1});
  }

  /** How many of some independent events happen. */
  static Distribution count(double[] events) {
    int sure = 0;
    int open = 0;
    double[] probabilities = new double[events.length + 1];
    probabilities[0] = 1;
    for (double event : events) {
      if (event >= 1) {
        sure++;
      } else if (event > 0) {
        for (int k = ++open; k >= 0; k--) {
          probabilities[k] =
              probabilities[k] * (1 - event) + (k > 0 ? probabilities[k - 1] * event : 0);
        }
      }
    }
    return new Distribution(IntStream.rangeClosed(sure, sure + open).toArray(), probabilities);
  }

  double mean() {
    double mean = 0;
    for (int i = 0; i < values.length; i++) {
      mean += values[i] * probabilities[i];
    }
    return mean;
  }

  double probability(Relation relation, int constant) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += relation.test(values[i], constant) ? probabilities[i] : 0;
    }
    return sum;
  }

  /** The probability of the relation to an independent integer. */
  double probability(Relation relation, Distribution other) {
    double sum = 0;
    for (int i = 0; i < other.values.length; i++) {
      sum += other.probabilities[i] * probability(relation, other.values[i]);
    }
    return sum;
  }

  /** Conditioned on a comparison; unchanged if that is impossible. */
  Distribution given(Relation relation, int constant) {
    double total = probability(relation, constant);
    double[] kept = new double[values.length];
    Arrays.setAll(kept, i -> relation.test(values[i], constant) ? probabilities[i] / total : 0);
    return total > 0 ? new Distribution(values, kept) : this;
  }

  /** After some probability, spread as {@code from}, has moved to one value. */
  Distribution moved(double mass, Distribution from, int to) {
    int[] all = IntStream.concat(Arrays.stream(values), IntStream.of(to)).distinct().toArray();
    double[] moved = new double[all.length];
    for (int i = 0; i < all.length; i++) {
      double change = (all[i] == to ? 1 : 0) - from.probability(Relation.EQUAL, all[i]);
      moved[i] = Math.max(0, probability(Relation.EQUAL, all[i]) + mass * change);
    }
    double total = Arrays.stream(moved).sum();
    return new Distribution(all, Arrays.stream(moved).map(p -> p / total).toArray());
  }
}
