package prehend.tests.solutions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import prehend.learning.statistics.GaussianMixture;
import prehend.tests.Outside;

class ScikitLearnAgreementTest {
  private static final int COMPONENTS = 4;
  private static final int DIMENSIONS = 9;
  private static final String SCRIPT =
      """
      import json, sys, warnings, numpy
      from sklearn.mixture import GaussianMixture
      warnings.simplefilter("ignore")
      data = numpy.array(json.load(sys.stdin)).T
      bins = numpy.split(data, 4)
      spreads = [numpy.cov(b.T, bias=True) + 1e-6 * numpy.eye(9) for b in bins]
      fit = GaussianMixture(
          4, tol=0, max_iter=15, reg_covar=1e-6, init_params="random", weights_init=[0.25] * 4,
          means_init=[b.mean(0) for b in bins], precisions_init=numpy.linalg.inv(spreads)).fit(data)
      print(fit.score(data), *fit.weights_, *fit.means_.flat, *fit.covariances_.flat)
      """;

  @Test
  void expectationMaximisationTakesTheSameSteps() {
    Random random = new Random(1);
    double[][] data = new double[DIMENSIONS][];
    Arrays.setAll(
        data,
        d ->
            IntStream.range(0, 1200)
                .mapToDouble(i -> 10 * d + 2 * Math.sin(i * (d + 1) * 2e-3) + random.nextGaussian())
                .toArray());
    double[] ridge = new double[DIMENSIONS];
    Arrays.fill(ridge, 1e-6);
    List<double[][]> series = List.<double[][]>of(data);

    GaussianMixture fit =
        GaussianMixture.ofBins(series, COMPONENTS, ridge).fitted(series, ridge, 15, 0);

    DoubleStream.Builder ours = DoubleStream.builder().add(fit.meanLogLikelihood(data));
    IntStream.range(0, COMPONENTS).mapToDouble(fit::weight).forEach(ours);
    IntStream.range(0, COMPONENTS)
        .mapToObj(fit::mean)
        .flatMapToDouble(Arrays::stream)
        .forEach(ours);
    IntStream.range(0, COMPONENTS)
        .mapToObj(fit::covariance)
        .flatMap(Arrays::stream)
        .flatMapToDouble(Arrays::stream)
        .forEach(ours);
    String printed = Outside.python("sklearn", SCRIPT, Arrays.deepToString(data));
    double[] theirs =
        Arrays.stream(printed.strip().split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    assertThat(ours.build().toArray()).containsExactly(theirs, within(1e-9));
  }
}
