package prehend.learning.asm;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The costs at which the states of one skill stop looking like success (IV-C).
 *
 * @param usual each state's mean cost in successful trials that were left out
 * @param taught each state's threshold; infinite where no failure has been shown
 */
record Thresholds(double[] usual, double[] taught) {
  /** A threshold grows by this factor with each state that it is carried over (V-A). */
  static final double GROWTH = 1.05;

  /** A state shares the successes of this many states to each side, or of more if it has few. */
  private static final int NEIGHBOURS = 2;

  private static final int FEWEST_SUCCESSES = 10;

  /** Costs that vary less than this are one and the same to the thresholds. */
  private static final double LEAST_DEVIATION = 1;

  /** Learns from the data set of equation 6. */
  static Thresholds learn(
      int states, List<StateClassifier.Match> successes, List<StateClassifier.Match> failures) {
    double[] usual = new double[states];
    double[] deviations = new double[states];
    double[] scores = new double[states];
    for (int state = 0; state < states; state++) {
      double[] good = costsNear(state, NEIGHBOURS, successes);
      for (int reach = NEIGHBOURS + 1; good.length < FEWEST_SUCCESSES && reach <= states; reach++) {
        good = costsNear(state, reach, successes);
      }
      double mean = StatUtils.mean(good);
      double deviation = Math.max(LEAST_DEVIATION, Math.sqrt(StatUtils.variance(good)));
      DoubleUnaryOperator score = cost -> (cost - mean) / deviation;
      double found =
          MaxMargin.threshold(
              Arrays.stream(good).map(score).toArray(),
              Arrays.stream(costsNear(state, 0, failures)).map(score).toArray());
      usual[state] = mean;
      deviations[state] = deviation;
      scores[state] = found > 0 ? found : Double.POSITIVE_INFINITY;
    }
    double[] taught = propagate(scores);
    Arrays.setAll(taught, state -> usual[state] + taught[state] * deviations[state]);
    return new Thresholds(usual, taught);
  }

  /** The most by which a trial's costs exceeded the usual ones for some samples in a row. */
  double lastingExcess(List<StateClassifier.Match> trial, int samples) {
    double[] excess =
        trial.stream().mapToDouble(match -> match.cost() - usual[match.state()]).toArray();
    return IntStream.rangeClosed(0, excess.length - samples)
        .mapToDouble(from -> StatUtils.min(excess, from, samples))
        .max()
        .orElse(0);
  }

  /** Carries thresholds, in deviations, to all other states; the lowest stands. */
  static double[] propagate(double[] scores) {
    double[] lowest = scores.clone();
    for (int state = 1; state < lowest.length; state++) {
      lowest[state] = Math.min(lowest[state], GROWTH * lowest[state - 1]);
    }
    for (int state = lowest.length - 2; state >= 0; state--) {
      lowest[state] = Math.min(lowest[state], GROWTH * lowest[state + 1]);
    }
    return lowest;
  }

  private static double[] costsNear(int state, int reach, List<StateClassifier.Match> matches) {
    return matches.stream()
        .filter(match -> Math.abs(match.state() - state) <= reach)
        .mapToDouble(StateClassifier.Match::cost)
        .toArray();
  }
}
