package prehend.experiments.internal.statistics;

import org.apache.commons.math3.stat.StatUtils;

/**
 * How a metric was spread over the trials that reported it.
 *
 * @param interval for the mean
 */
public record Spread(
    int count,
    double mean,
    Interval interval,
    double min,
    double lowerQuartile,
    double median,
    double upperQuartile,
    double max) {
  static Spread of(double[] values) {
    return new Spread(
        values.length,
        StatUtils.mean(values),
        Interval.bootstrap(values),
        StatUtils.min(values),
        Interval.percentile(values, 25),
        Interval.percentile(values, 50),
        Interval.percentile(values, 75),
        StatUtils.max(values));
  }
}
