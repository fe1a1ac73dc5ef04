package prehend.learning.asm;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/** The linear support vector machine of equation 7. In one dimension it is a threshold. */
final class MaxMargin {
  /** The weight of θ², for costs that are measured in deviations of the successes. */
  private static final double REGULARISER = 1e-3;

  private static final double STEEPEST = 100;
  private static final int SEARCH_STEPS = 100;

  private MaxMargin() {}

  /** The cost above which a sample is a failure; infinite if failures cost no more than others. */
  static double threshold(double[] successes, double[] failures) {
    if (failures.length == 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (StatUtils.max(successes) < StatUtils.min(failures)) {
      return (StatUtils.max(successes) + StatUtils.min(failures)) / 2;
    }
    // With the best offset for each slope, the objective is convex in the slope.
    double low = 0;
    double high = STEEPEST;
    for (int i = 0; i < SEARCH_STEPS; i++) {
      double left = (2 * low + high) / 3;
      double right = (low + 2 * high) / 3;
      if (objective(left, successes, failures) <= objective(right, successes, failures)) {
        high = right;
      } else {
        low = left;
      }
    }
    return low == 0 ? Double.POSITIVE_INFINITY : -offset(low, successes, failures) / low;
  }

  private static double objective(double slope, double[] successes, double[] failures) {
    double offset = offset(slope, successes, failures);
    double sum = REGULARISER * slope * slope;
    for (double cost : successes) {
      sum += Math.max(0, 1 + slope * cost + offset);
    }
    for (double cost : failures) {
      sum += Math.max(0, 1 - slope * cost - offset);
    }
    return sum;
  }

  /** Each hinge raises the derivative by one, from minus the number of failures. */
  private static double offset(double slope, double[] successes, double[] failures) {
    double[] hinges =
        DoubleStream.concat(
                Arrays.stream(successes).map(cost -> -1 - slope * cost),
                Arrays.stream(failures).map(cost -> 1 - slope * cost))
            .sorted()
            .toArray();
    return (hinges[failures.length - 1] + hinges[failures.length]) / 2;
  }
}
