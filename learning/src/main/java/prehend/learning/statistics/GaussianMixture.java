package prehend.learning.statistics;

import java.util.Arrays;
import java.util.List;
import prehend.learning.internal.Series;

/** An immutable mixture of Gaussians with full covariances, fitted by expectation maximisation. */
public final class GaussianMixture {
  final double[] weights;
  final double[][] means;
  final double[][][] covariances;

  GaussianMixture(double[] weights, double[][] means, double[][][] covariances) {
    this.weights = weights;
    this.means = means;
    this.covariances = covariances;
  }

  /**
   * A start for fitting, with no randomness: one component for each equal stretch of the samples.
   *
   * @param series one or more data sets of the same size, each indexed by dimension and then by
   *     sample
   * @param ridge a variance for each dimension, which is added to every covariance
   */
  public static GaussianMixture ofBins(List<double[][]> series, int components, double[] ridge) {
    int samples = samples(series, ridge, ridge.length);
    if (components < 1 || components > samples) {
      throw new IllegalArgumentException(components + " components for " + samples + " samples");
    }
    Moments moments = new Moments(components, series.get(0));
    double[] shares = new double[components];
    for (int i = 0; i < samples; i++) {
      Arrays.fill(shares, 0);
      shares[(int) ((long) i * components / samples)] = 1;
      for (double[][] data : series) {
        moments.add(data, i, shares);
      }
    }
    return moments.mixture(ridge);
  }

  /**
   * This mixture after EM, which stops early once the mean log-likelihood changes by less than the
   * tolerance. With one data set it is plain EM. With several, samples of the same index share
   * their responsibilities: components then divide aligned trials by time, never by trial.
   */
  public GaussianMixture fitted(
      List<double[][]> series, double[] ridge, int iterations, double tolerance) {
    samples(series, ridge, means[0].length);
    Expectation expectation = new Expectation(series, size());
    GaussianMixture mixture = this;
    double before = Double.NEGATIVE_INFINITY;
    for (int iteration = 0; iteration < iterations; iteration++) {
      Moments moments = new Moments(size(), series.get(0));
      double likelihood = expectation.run(mixture, moments);
      mixture = moments.mixture(ridge);
      if (Math.abs(likelihood - before) < tolerance) {
        break;
      }
      before = likelihood;
    }
    return mixture;
  }

  /** The mean of the samples' log densities. */
  public double meanLogLikelihood(double[][] data) {
    Series.samples(data, means[0].length);
    return new Expectation(List.<double[][]>of(data), size()).run(this, new Moments(size(), data));
  }

  /** The number of components. */
  public int size() {
    return weights.length;
  }

  /** A component's share; they sum to 1. */
  public double weight(int component) {
    return weights[component];
  }

  /** A copy of a component's mean. */
  public double[] mean(int component) {
    return means[component].clone();
  }

  /** A copy of a component's covariance, with its ridge. */
  public double[][] covariance(int component) {
    return Arrays.stream(covariances[component]).map(double[]::clone).toArray(double[][]::new);
  }

  /** The number of samples in each data set, once all arguments are checked. */
  private static int samples(List<double[][]> series, double[] ridge, int dimensions) {
    if (ridge.length != dimensions || !Arrays.stream(ridge).allMatch(value -> value >= 0)) {
      throw new IllegalArgumentException(
          "the ridge needs " + dimensions + " variances of 0 or more");
    }
    int[] sizes =
        series.stream().mapToInt(data -> Series.samples(data, dimensions)).distinct().toArray();
    if (sizes.length != 1) {
      throw new IllegalArgumentException(
          "a mixture needs data sets of one size, got " + Arrays.toString(sizes));
    }
    return sizes[0];
  }
}
