package prehend.learning.series;

import java.util.Arrays;
import prehend.learning.internal.Series;

/**
 * Finds how far along a reference a series has come, as its samples arrive. The series may pause
 * for any time, or run up to three times as fast. A step allocates nothing.
 */
public final class OnlineWarping {
  private final double[][] reference;
  private final double[] costs;
  private final double[] totals;

  /** The reference is not copied, and must not change. */
  public OnlineWarping(double[][] reference) {
    this.reference = reference;
    this.costs = new double[Series.samples(reference, reference.length)];
    this.totals = new double[costs.length];
    Arrays.fill(totals, 1, totals.length, Double.POSITIVE_INFINITY);
  }

  /** Takes the next sample and returns the reference's sample at which the cheapest path ends. */
  public int advance(double[] sample) {
    if (sample.length != reference.length) {
      throw new IllegalArgumentException(
          "a sample needs " + reference.length + " values, got " + sample.length);
    }
    Distances.squared(sample, reference, costs.length, costs);
    double oneBack = Double.POSITIVE_INFINITY;
    double twoBack = oneBack;
    double threeBack = oneBack;
    int best = 0;
    for (int j = 0; j < totals.length; j++) {
      double here = totals[j];
      totals[j] = costs[j] + Math.min(Math.min(here, oneBack), Math.min(twoBack, threeBack));
      threeBack = twoBack;
      twoBack = oneBack;
      oneBack = here;
      if (totals[j] < totals[best]) {
        best = j;
      }
    }
    return best;
  }
}
