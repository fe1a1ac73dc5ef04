package prehend.learning.statistics;

import java.util.Arrays;

/** The M step: weighted sums of 1, x and x xᵀ for each component. */
final class Moments {
  /** Keeps a component that has lost all its samples finite. */
  private static final double LEAST_MASS = 1e-15;

  private final int size;

  /** Sums are taken about the data's mean, so that squaring loses few digits. */
  private final double[] origin;

  private final double[] point;
  private final double[] products;
  private final double[][] sums;

  Moments(int components, double[][] data) {
    size = data.length;
    origin = Arrays.stream(data).mapToDouble(Moments::mean).toArray();
    point = new double[size + 1];
    products = new double[at(size, size) + 1];
    sums = new double[components][products.length];
  }

  /** Adds a sample to each component by its share. */
  void add(double[][] data, int sample, double[] shares) {
    point[size] = 1;
    for (int d = 0; d < size; d++) {
      point[d] = data[d][sample] - origin[d];
    }
    for (int row = 0, next = 0; row <= size; row++) {
      for (int column = 0; column <= row; column++) {
        products[next++] = point[row] * point[column];
      }
    }
    for (int k = 0; k < sums.length; k++) {
      if (shares[k] > 0) {
        addScaled(shares[k], products, sums[k]);
      }
    }
  }

  GaussianMixture mixture(double[] ridge) {
    double total = Arrays.stream(sums).mapToDouble(sum -> sum[at(size, size)]).sum();
    double[] weights = new double[sums.length];
    double[][] means = new double[sums.length][size];
    double[][][] covariances = new double[sums.length][size][size];
    for (int k = 0; k < sums.length; k++) {
      double mass = sums[k][at(size, size)] + LEAST_MASS;
      weights[k] = mass / total;
      for (int row = 0; row < size; row++) {
        double offset = sums[k][at(size, row)] / mass;
        means[k][row] = origin[row] + offset;
        for (int column = 0; column <= row; column++) {
          double value = (sums[k][at(row, column)] - offset * sums[k][at(size, column)]) / mass;
          covariances[k][row][column] = value;
          covariances[k][column][row] = value;
        }
        covariances[k][row][row] += ridge[row];
      }
    }
    return new GaussianMixture(weights, means, covariances);
  }

  private static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  private static void addScaled(double factor, double[] values, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }

  private static int at(int row, int column) {
    return row * (row + 1) / 2 + column;
  }
}
