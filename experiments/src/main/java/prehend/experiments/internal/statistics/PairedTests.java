package prehend.experiments.internal.statistics;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;

/** Exact tests for conditions that share their seeds. */
public final class PairedTests {
  private PairedTests() {}

  /**
   * The two-sided p-value of the exact sign test, from the numbers of pairs that differ each way.
   * On successes and failures this is McNemar's exact test.
   */
  public static double sign(int higher, int lower) {
    if (Math.abs(higher - lower) <= 1) {
      return 1;
    }
    BinomialDistribution fairCoin = new BinomialDistribution(null, higher + lower, 0.5);
    // Summed term by term: the library's own tail is 1 minus the rest, and loses small p-values.
    return 2
        * IntStream.rangeClosed(0, Math.min(higher, lower))
            .mapToDouble(fairCoin::probability)
            .sum();
  }

  /** Holm's correction of a family of p-values, in their given order. */
  public static double[] holm(double[] p) {
    int[] rising =
        IntStream.range(0, p.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] corrected = new double[p.length];
    double floor = 0;
    for (int rank = 0; rank < p.length; rank++) {
      floor = Math.max(floor, Math.min(1, (p.length - rank) * p[rising[rank]]));
      corrected[rising[rank]] = floor;
    }
    return corrected;
  }
}
