package prehend.learning.asm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import prehend.core.Seeds;

class ClassifiersTest {
  private final RandomGenerator random = Seeds.stream(1, "classifiers");

  private float[][] table(double least, double most) {
    float[][] table = new float[6][20];
    for (float[] row : table) {
      IntStream.range(0, row.length).forEach(i -> row[i] = (float) random.nextDouble(least, most));
    }
    return table;
  }

  @Test
  void theStateIsTheOneWithTheGreatestGaussianDensity() {
    StateClassifier classifier = new StateClassifier(table(-1, 1), table(0.5, 5));
    for (int round = 0; round < 20; round++) {
      double[] features = random.doubles(6, -1, 1).toArray();
      double[] costs = new double[20];
      for (int f = 0; f < features.length; f++) {
        for (int state = 0; state < costs.length; state++) {
          NormalDistribution normal =
              new NormalDistribution(
                  null, classifier.means[f][state], 1 / classifier.sharpness[f][state]);
          costs[state] -= normal.logDensity(features[f]) + Math.log(2 * Math.PI) / 2;
        }
      }
      StateClassifier.Match match = classifier.classify(features, new float[20]);
      assertThat(costs[match.state()]).isEqualTo(StatUtils.min(costs));
      assertThat(match.cost()).isCloseTo(StatUtils.min(costs), within(1e-4));
    }
  }

  @Test
  void aTrialThatIsLeftOutCannotVouchForItself() {
    List<double[][]> trials = new ArrayList<>();
    for (int trial = 0; trial < 6; trial++) {
      trials.add(new double[][] {{trial == 0 ? 10 : 0.1 * random.nextGaussian()}});
    }
    StateStatistics statistics = new StateStatistics(trials);
    assertThat(statistics.fit(trials).classify(new double[] {10}, new float[1]).cost())
        .isLessThan(5);
    assertThat(statistics.leaveOneOut(trials).get(0).get(0).cost()).isGreaterThan(100);
  }

  @Test
  void theThresholdLiesInTheMiddleOfAGapAndIsInfiniteWithoutFailures() {
    assertThat(MaxMargin.threshold(new double[] {-1, 0, 2}, new double[] {6, 90})).isEqualTo(4);
    assertThat(MaxMargin.threshold(new double[] {-1, 0, 2}, new double[0])).isInfinite();
  }

  @Test
  void overlappingClassesGetTheThresholdOfAGridSearch() {
    double[] successes = DoubleStream.generate(random::nextGaussian).limit(40).toArray();
    double[] failures = DoubleStream.generate(() -> 2 + random.nextGaussian()).limit(30).toArray();
    double least = Double.POSITIVE_INFINITY;
    double best = Double.NaN;
    for (double slope = 0.2; slope < 4; slope += 0.01) {
      for (double threshold = 0; threshold < 2.5; threshold += 0.01) {
        double loss = 1e-3 * slope * slope;
        for (double cost : successes) {
          loss += Math.max(0, 1 + slope * (cost - threshold));
        }
        for (double cost : failures) {
          loss += Math.max(0, 1 - slope * (cost - threshold));
        }
        best = loss < least ? threshold : best;
        least = Math.min(least, loss);
      }
    }
    assertThat(MaxMargin.threshold(successes, failures)).isCloseTo(best, within(0.05));
  }

  @Test
  void thresholdsPropagateAsThePaperSays() {
    double[] scores = new double[40];
    Arrays.setAll(scores, k -> k % 9 == 4 ? random.nextDouble(3, 12) : Double.POSITIVE_INFINITY);
    double[] propagated = Thresholds.propagate(scores);
    for (int i = 0; i < scores.length; i++) {
      double lowest = Double.POSITIVE_INFINITY;
      for (int k = 0; k < scores.length; k++) {
        lowest = Math.min(lowest, Math.pow(1.05, Math.abs(i - k)) * scores[k]);
      }
      assertThat(propagated[i]).isCloseTo(lowest, within(1e-9));
    }
  }
}
