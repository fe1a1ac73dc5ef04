package prehend.learning.series;

import java.util.Arrays;

/** The inner loop of warping. */
final class Distances {
  private Distances() {}

  /** Overwrites the first {@code count} of {@code out} with squared distances from the point. */
  static void squared(double[] point, double[][] series, int count, double[] out) {
    Arrays.fill(out, 0, count, 0);
    int c = 0;
    for (; c + 3 <= point.length; c += 3) {
      addThree(
          point[c],
          series[c],
          point[c + 1],
          series[c + 1],
          point[c + 2],
          series[c + 2],
          count,
          out);
    }
    for (; c < point.length; c++) {
      addOne(point[c], series[c], count, out);
    }
  }

  // The JIT vectorises only small loops in which all arrays have the same index.
  private static void addThree(
      double a,
      double[] as,
      double b,
      double[] bs,
      double c,
      double[] cs,
      int count,
      double[] out) {
    for (int j = 0; j < count; j++) {
      double da = as[j] - a;
      double db = bs[j] - b;
      double dc = cs[j] - c;
      out[j] += da * da + db * db + dc * dc;
    }
  }

  private static void addOne(double a, double[] as, int count, double[] out) {
    for (int j = 0; j < count; j++) {
      double da = as[j] - a;
      out[j] += da * da;
    }
  }
}
