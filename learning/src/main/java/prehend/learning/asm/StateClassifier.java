package prehend.learning.asm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The naive Bayes classifier of equations 3 and 4, over the states of one skill. Its tables are
 * indexed by feature and then by state, in single precision, so that all states are scored by one
 * vectorised pass that stays in the cache.
 */
final class StateClassifier {
  final float[][] means;

  /** One over the standard deviation; 0 for a feature that is ignored. */
  final float[][] sharpness;

  /** Each state's sum of log deviations. */
  private final float[] spread;

  /** The most likely state, and its negative log-likelihood but for a constant. */
  record Match(int state, double cost) {}

  StateClassifier(float[][] means, float[][] sharpness) {
    this.means = means;
    this.sharpness = sharpness;
    spread = new float[means[0].length];
    for (float[] feature : sharpness) {
      for (int state = 0; state < spread.length; state++) {
        spread[state] -= feature[state] > 0 ? (float) Math.log(feature[state]) : 0;
      }
    }
  }

  int stateCount() {
    return spread.length;
  }

  /** The scratch array has room for every state. */
  Match classify(double[] features, float[] scratch) {
    int states = spread.length;
    Arrays.fill(scratch, 0, states, 0);
    for (int feature = 0; feature < means.length; feature++) {
      addSquares((float) features[feature], means[feature], sharpness[feature], scratch);
    }
    int best = 0;
    for (int state = 0; state < states; state++) {
      scratch[state] = spread[state] + scratch[state] / 2;
      best = scratch[state] < scratch[best] ? state : best;
    }
    return new Match(best, Float.isNaN(scratch[best]) ? Double.POSITIVE_INFINITY : scratch[best]);
  }

  /** The feature that is the most deviations away from what a state expects. */
  int strangest(double[] features, int state) {
    return IntStream.range(0, means.length)
        .boxed()
        .max(
            Comparator.comparingDouble(
                f -> Math.abs(features[f] - means[f][state]) * sharpness[f][state]))
        .orElseThrow();
  }

  private static void addSquares(float value, float[] means, float[] sharpness, float[] sums) {
    for (int state = 0; state < means.length; state++) {
      float deviations = (value - means[state]) * sharpness[state];
      sums[state] += deviations * deviations;
    }
  }
}
