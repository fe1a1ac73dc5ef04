package prehend.learning.changepoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;

class ChangepointFilterTest {
  private static final SegmentModel MODEL = SegmentModel.DEFAULT.withExpectedLength(5);

  @Property(tries = 8, seed = "1")
  void equalsTheSumAndTheBestOfAllSegmentations(@ForAll long seed) {
    double[][] series = steps(new SplittableRandom(seed), 10, 3, 4, 0.3);
    int n = series.length;
    double[] byLastStart = new double[n];
    double total = 0;
    double bestScore = Double.NEGATIVE_INFINITY;
    List<Long> best = List.of();
    for (int cuts = 0; cuts < 1 << n; cuts += 2) {
      List<Long> starts = new ArrayList<>();
      int start = 0;
      double score = 0;
      for (int t = 1; t < n; t++) {
        boolean cut = (cuts >> t & 1) == 1;
        score += cut ? Math.log(0.2) + logEvidence(series, start, t) : Math.log(0.8);
        if (cut) {
          start = t;
          starts.add((long) t);
        }
      }
      score += logEvidence(series, start, n);
      byLastStart[start] += Math.exp(score);
      total += Math.exp(score);
      best = score > bestScore ? starts : best;
      bestScore = Math.max(bestScore, score);
    }

    ChangepointFilter filter = filter(MODEL, series, ChangepointFilter.DEFAULT_CAPACITY);
    assertThat(filter.changepoints()).isEqualTo(best);
    for (int start = 0; start < n; start++) {
      assertThat(filter.probabilityOfStart(start))
          .isCloseTo(byLastStart[start] / total, within(1e-9));
    }
  }

  @Test
  void thePredictiveIsAStudentT() {
    Run run = new Run(SegmentModel.DEFAULT.withPrior(2, 1, 1).withResolution(0), 1);
    run.restart(0);
    double scale = Math.sqrt(2 * (1 + 1.0) / 3);

    assertThat(run.absorb(0, new double[] {0.7}, new LogDeterminant(1)))
        .isCloseTo(Math.log(new TDistribution(3).density(0.7 / scale) / scale), within(1e-12));
  }

  @Property(tries = 10, seed = "2")
  void pruningLeavesTheSegmentsAsTheyAre(@ForAll long seed) {
    double[][] series = steps(new SplittableRandom(seed), 400, 2, 80, 0.3);

    assertThat(
            filter(SegmentModel.DEFAULT, series, ChangepointFilter.DEFAULT_CAPACITY).changepoints())
        .isEqualTo(filter(SegmentModel.DEFAULT, series, series.length).changepoints());
  }

  @Test
  void aRampIsOneSegmentAndItsBendIsFound() {
    RandomGenerator random = new SplittableRandom(3);
    double[][] series = new double[4000][1];
    for (int t = 0; t < series.length; t++) {
      series[t][0] = Math.abs(t - 2500) / 700.0 - 1.5 + 0.1 * random.nextGaussian();
    }

    assertThat(
            filter(SegmentModel.DEFAULT, series, ChangepointFilter.DEFAULT_CAPACITY).changepoints())
        .singleElement()
        .matches(bend -> Math.abs(bend - 2500) < 50);
  }

  private static ChangepointFilter filter(SegmentModel model, double[][] series, int capacity) {
    ChangepointFilter filter = new ChangepointFilter(model, series[0].length, capacity);
    for (int t = 0; t < series.length; t++) {
      filter.update(t, series[t]);
    }
    return filter;
  }

  private static double[][] steps(
      RandomGenerator random, int length, int channels, int every, double noise) {
    double[][] series = new double[length][channels];
    double[] level = new double[channels];
    for (int t = 0; t < length; t++) {
      for (int c = 0; c < channels; c++) {
        level[c] = t % every == 0 ? random.nextGaussian() : level[c];
        series[t][c] = level[c] + noise * random.nextGaussian();
      }
    }
    return series;
  }

  /** The evidence of multivariate linear regression, in closed form. */
  private static double logEvidence(double[][] series, int from, int to) {
    int n = to - from;
    int d = series[0].length;
    RealMatrix y = MatrixUtils.createRealMatrix(series).getSubMatrix(from, to - 1, 0, d - 1);
    RealMatrix x = MatrixUtils.createRealMatrix(n, 2);
    for (int t = 0; t < n; t++) {
      x.setRow(t, new double[] {1, t});
    }
    RealMatrix prior =
        MatrixUtils.createRealDiagonalMatrix(new double[] {MODEL.levelWeight, MODEL.slopeWeight});
    RealMatrix precision = x.transpose().multiply(x).add(prior);
    RealMatrix fitted =
        x.multiply(MatrixUtils.inverse(precision)).multiply(x.transpose()).multiply(y);
    double diagonal = MODEL.scatter + n * MODEL.resolution * MODEL.resolution;
    RealMatrix scatter =
        y.transpose()
            .multiply(y.subtract(fitted))
            .add(MatrixUtils.createRealIdentityMatrix(d).scalarMultiply(diagonal));
    double freedom = d + 2;
    double sum = freedom * d * Math.log(MODEL.scatter) - (freedom + n) * logDeterminant(scatter);
    sum += d * (logDeterminant(prior) - logDeterminant(precision) - n * Math.log(Math.PI));
    for (int j = 0; j < d; j++) {
      sum += 2 * (Gamma.logGamma((freedom + n - j) / 2) - Gamma.logGamma((freedom - j) / 2));
    }
    return sum / 2;
  }

  private static double logDeterminant(RealMatrix matrix) {
    return Math.log(new LUDecomposition(matrix).getDeterminant());
  }
}
