package prehend.experiments.internal.statistics;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import prehend.core.Seeds;

/** A 95% confidence interval; in JSON, {@code [low, high]}. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
public record Interval(double low, double high) {
  private static final double CONFIDENCE = 0.95;
  private static final int RESAMPLES = 2000;

  /** Wilson's score interval for a rate. */
  public static Interval wilson(int successes, int trials) {
    if (trials == 0) {
      return new Interval(0, 1);
    }
    ConfidenceInterval bounds =
        new WilsonScoreInterval().createInterval(trials, successes, CONFIDENCE);
    // The formula misses the ends by a rounding error.
    return new Interval(
        successes == 0 ? 0 : bounds.getLowerBound(),
        successes == trials ? 1 : bounds.getUpperBound());
  }

  /** The percentile bootstrap interval for a mean. The same values give the same interval. */
  public static Interval bootstrap(double[] values) {
    if (StatUtils.min(values) == StatUtils.max(values)) {
      return new Interval(values[0], values[0]);
    }
    RandomGenerator random = Seeds.stream(0, "bootstrap");
    double[] means = new double[RESAMPLES];
    for (int resample = 0; resample < RESAMPLES; resample++) {
      double sum = 0;
      for (int i = 0; i < values.length; i++) {
        sum += values[random.nextInt(values.length)];
      }
      means[resample] = sum / values.length;
    }
    double tail = 100 * (1 - CONFIDENCE) / 2;
    return new Interval(percentile(means, tail), percentile(means, 100 - tail));
  }

  /** With linear interpolation, as NumPy and R have it. */
  static double percentile(double[] values, double percent) {
    return new Percentile(percent)
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values);
  }
}
