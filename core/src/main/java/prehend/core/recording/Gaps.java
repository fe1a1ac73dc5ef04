package prehend.core.recording;

import java.util.Arrays;

/** Fills in the empty cells of a column. */
final class Gaps {
  private Gaps() {}

  /** Replaces each NaN: linearly in time between numbers, by the nearest number at the ends. */
  static void fill(double[] times, double[] values) {
    int last = -1;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        for (int gap = last + 1; gap < i; gap++) {
          double share = last < 0 ? 0 : (times[i] - times[gap]) / (times[i] - times[last]);
          values[gap] = values[i] + share * (values[last < 0 ? i : last] - values[i]);
        }
        last = i;
      }
    }
    Arrays.fill(values, last + 1, values.length, values[last]);
  }
}
