package prehend.learning.statistics;

import java.util.Arrays;
import java.util.List;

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
   * @param series one or more data sets of the same size
   * @param ridge a variance for each dimension, which is added to every covariance
   */
  public static GaussianMixture ofBins(List<double[][]> series, int components, double[] ridge) {
    int samples = series.get(0)[0].length;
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
    return new Expectation(List.<double[][]>of(data), size()).run(this, new Moments(size(), data));
  }

  /** The number of components. */
  public int size() {
    return weights.length;
  }

  public double weight(int component) {
    return weights[component];
  }

  public double[] mean(int component) {
    return means[component].clone();
  }

  public double[][] covariance(int component) {
    return Arrays.stream(covariances[component]).map(double[]::clone).toArray(double[][]::new);
  }
}
