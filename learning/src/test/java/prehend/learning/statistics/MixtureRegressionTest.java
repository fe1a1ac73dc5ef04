package prehend.learning.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.junit.jupiter.api.Test;
import prehend.learning.internal.Whitening;

class MixtureRegressionTest {
  @Test
  void regressionGivesTheMomentsOfTheConditionalDensity() {
    double[] weights = {0.3, 0.7};
    double[][] means = {{0, 1}, {1.5, -1}};
    double[][][] covariances = {{{1, 0.6}, {0.6, 0.8}}, {{0.5, -0.2}, {-0.2, 0.3}}};
    double input = 0.7;
    double[] moments = new double[3];
    for (int k = 0; k < 2; k++) {
      var normal = new MultivariateNormalDistribution(means[k], covariances[k]);
      for (double y = -10; y < 10; y += 0.01) {
        double density = weights[k] * normal.density(new double[] {input, y});
        moments[0] += density;
        moments[1] += density * y;
        moments[2] += density * y * y;
      }
    }
    double[] mean = new double[1];
    double[][] covariance = new double[1][1];

    MixtureRegression.of(new GaussianMixture(weights, means, covariances))
        .predict(input, mean, covariance);

    assertThat(mean[0]).isCloseTo(moments[1] / moments[0], within(1e-9));
    assertThat(covariance[0][0])
        .isCloseTo(moments[2] / moments[0] - mean[0] * mean[0], within(1e-9));
  }

  @Test
  void whiteningGivesTheMahalanobisDistance() {
    Whitening whitening = new Whitening(new double[][] {{2, 1}, {1, 2}});
    assertThat(whitening.squaredDistance(new double[] {1, -2}, 100))
        .isCloseTo(14.0 / 3, within(1e-12));
    assertThat(whitening.logDeterminant()).isCloseTo(Math.log(3), within(1e-12));
  }

  @Test
  void dataOfAnotherShapeIsRefused() {
    double[][] line = {{0, 1, 2}, {0, 1, 2}};
    double[] ridge = {0.1, 0.1};
    assertThatThrownBy(() -> GaussianMixture.ofBins(List.of(line, new double[2][4]), 1, ridge))
        .hasMessageContaining("one size, got [3, 4]");
    GaussianMixture mixture = GaussianMixture.ofBins(List.of(line, line), 1, ridge);
    assertThatThrownBy(() -> mixture.meanLogLikelihood(new double[3][2]))
        .hasMessageContaining("3 channels, not 2");
    assertThatThrownBy(
            () -> MixtureRegression.of(mixture).predict(0, new double[2], new double[2][2]))
        .hasMessageContaining("of size 1");
  }
}
