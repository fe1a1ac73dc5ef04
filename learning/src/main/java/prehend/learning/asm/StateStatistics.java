package prehend.learning.asm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** Estimates each state's Gaussian from a handful of trials, indexed by state and then feature. */
final class StateStatistics {
  /** A state's variance is the mean over this many states to each side. */
  private static final int NEIGHBOURS = 2;

  /** Every variance has this share of the skill's mean variance added. */
  private static final double SHARE_OF_SKILL = 0.1;

  /** No deviation is less than this share of the feature's deviation over the whole task. */
  private static final double SHARE_OF_TASK = 0.06;

  /** A feature whose deviation is below this share of its size varies by rounding alone. */
  private static final double ROUNDING = 1e-6;

  private final double[] floors;

  /** Takes its floors from the trials of all skills. */
  StateStatistics(List<double[][]> allTrials) {
    floors = new double[allTrials.get(0)[0].length];
    for (int f = 0; f < floors.length; f++) {
      int feature = f;
      double[] values =
          allTrials.stream().flatMap(Arrays::stream).mapToDouble(row -> row[feature]).toArray();
      double deviation = Math.sqrt(StatUtils.variance(values));
      boolean varies = deviation > ROUNDING * Math.abs(values[0]) + Float.MIN_NORMAL / ROUNDING;
      floors[f] = varies ? Math.pow(SHARE_OF_TASK * deviation, 2) : Double.POSITIVE_INFINITY;
    }
  }

  StateClassifier fit(List<double[][]> trials) {
    int states = trials.get(0).length;
    float[][] means = new float[floors.length][states];
    float[][] sharpness = new float[floors.length][states];
    double[] values = new double[trials.size()];
    double[] variances = new double[states];
    for (int f = 0; f < floors.length; f++) {
      for (int state = 0; state < states; state++) {
        for (int trial = 0; trial < values.length; trial++) {
          values[trial] = trials.get(trial)[state][f];
        }
        double mean = StatUtils.mean(values);
        means[f][state] = (float) mean;
        variances[state] = StatUtils.variance(values, mean);
      }
      double floor = floors[f] + SHARE_OF_SKILL * StatUtils.mean(variances);
      for (int state = 0; state < states; state++) {
        int from = Math.max(0, state - NEIGHBOURS);
        int to = Math.min(states, state + NEIGHBOURS + 1);
        double variance = floor + StatUtils.mean(variances, from, to - from);
        sharpness[f][state] = (float) (1 / Math.sqrt(variance));
      }
    }
    return new StateClassifier(means, sharpness);
  }

  /** Classifies each sample of each trial with the classifier of all other trials. */
  List<List<StateClassifier.Match>> leaveOneOut(List<double[][]> trials) {
    List<List<StateClassifier.Match>> matches = new ArrayList<>();
    float[] scratch = new float[trials.get(0).length];
    for (int trial = 0; trial < trials.size(); trial++) {
      List<double[][]> others = new ArrayList<>(trials);
      double[][] left = others.remove(trial);
      StateClassifier classifier = fit(others);
      matches.add(Arrays.stream(left).map(row -> classifier.classify(row, scratch)).toList());
    }
    return matches;
  }
}
