package prehend.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import prehend.core.Seeds;
import prehend.experiments.internal.format.Json;
import prehend.experiments.internal.statistics.Interval;
import prehend.experiments.internal.statistics.PairedTests;

/** The experiments' statistics, against SciPy's. */
class StatisticsAgainstScipyTest {
  @Test
  void wilsonIntervalsAndExactTestsAgree() {
    List<int[]> cases = new ArrayList<>();
    for (int n : new int[] {1, 2, 7, 20, 100, 1000}) {
      IntStream.of(0, 1, n / 3, n / 2, n - n / 20, n).forEach(k -> cases.add(new int[] {k, n}));
    }
    String script =
        """
        import json, sys
        from scipy.stats import binomtest
        for k, n in json.load(sys.stdin):
            test = binomtest(k, n)
            print(*test.proportion_ci(method="wilson"), test.pvalue)
        """;
    double[] scipy = numbers(Outside.python("scipy", script, Json.line(cases)));
    assertThat(scipy).hasSize(3 * cases.size());
    for (int i = 0; i < cases.size(); i++) {
      int k = cases.get(i)[0];
      int n = cases.get(i)[1];
      assertThat(Interval.wilson(k, n).low()).isCloseTo(scipy[3 * i], within(1e-12));
      assertThat(Interval.wilson(k, n).high()).isCloseTo(scipy[3 * i + 1], within(1e-12));
      assertThat(PairedTests.sign(k, n - k) / scipy[3 * i + 2]).isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void theBootstrapAgreesOnSkewedValues() {
    RandomGenerator random = Seeds.stream(3, "values");
    double[] values = DoubleStream.generate(random::nextExponential).limit(40).toArray();
    String script =
        """
        import json, sys, numpy
        from scipy.stats import bootstrap
        values = numpy.array(json.load(sys.stdin))
        print(*bootstrap((values,), numpy.mean, method="percentile", n_resamples=50000,
                         random_state=1).confidence_interval)
        """;
    double[] scipy = numbers(Outside.python("scipy", script, Json.line(values)));
    // Three standard errors of a 2.5% quantile from 2,000 resamples.
    double tolerance = 0.046 * (scipy[1] - scipy[0]);
    assertThat(Interval.bootstrap(values).low()).isCloseTo(scipy[0], within(tolerance));
    assertThat(Interval.bootstrap(values).high()).isCloseTo(scipy[1], within(tolerance));
  }

  /** SciPy has no Holm correction, but it is by definition the closure of Bonferroni's test. */
  @Test
  void holmIsTheClosedBonferroniTest() {
    double[] p = {0.04, 0.001, 0.3, 0.012, 0.012, 0.9, 0.011};
    double[] closed = new double[p.length];
    for (int subset = 1; subset < 1 << p.length; subset++) {
      BitSet members = BitSet.valueOf(new long[] {subset});
      double least = members.stream().mapToDouble(i -> p[i]).min().orElseThrow();
      double bonferroni = Math.min(1, members.cardinality() * least);
      members.stream().forEach(i -> closed[i] = Math.max(closed[i], bonferroni));
    }
    assertThat(PairedTests.holm(p)).containsExactly(closed, within(1e-15));
  }

  private static double[] numbers(String text) {
    return Stream.of(text.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }
}
