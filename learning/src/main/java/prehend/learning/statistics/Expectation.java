package prehend.learning.statistics;

import java.util.Arrays;
import java.util.List;
import prehend.learning.internal.Whitening;

/** The E step. It works on blocks of samples that fit the cache, in loops along the samples. */
final class Expectation {
  private static final int BLOCK = 512;

  /** A responsibility whose logarithm is this far below the largest, by 1e-14, counts as none. */
  private static final double REACH = 32;

  private final List<double[][]> series;
  private final double[][] block;
  private final double[] white = new double[BLOCK];
  private final double[][] squares;
  private final double[] shares;

  Expectation(List<double[][]> series, int components) {
    this.series = series;
    block = new double[series.get(0).length][BLOCK];
    squares = new double[components][BLOCK];
    shares = new double[components];
  }

  /** Adds every sample to the moments by its responsibilities; returns the mean log-likelihood. */
  double run(GaussianMixture mixture, Moments moments) {
    Whitening[] whitenings = new Whitening[shares.length];
    double[][] centres = new double[shares.length][block.length];
    double[] peaks = new double[shares.length];
    for (int k = 0; k < shares.length; k++) {
      whitenings[k] = new Whitening(mixture.covariances[k]);
      whitenings[k].apply(mixture.means[k], centres[k]);
      double volume = block.length * Math.log(2 * Math.PI) + whitenings[k].logDeterminant();
      peaks[k] = Math.log(mixture.weights[k]) - volume / 2;
    }
    int samples = series.get(0)[0].length;
    double likelihood = 0;
    for (int start = 0; start < samples; start += BLOCK) {
      int count = Math.min(BLOCK, samples - start);
      Arrays.stream(squares).forEach(row -> Arrays.fill(row, 0));
      for (double[][] data : series) {
        for (int d = 0; d < block.length; d++) {
          System.arraycopy(data[d], start, block[d], 0, count);
        }
        for (int k = 0; k < shares.length; k++) {
          addSquaredDistances(whitenings[k], centres[k], count, squares[k]);
        }
      }
      for (int i = 0; i < count; i++) {
        likelihood += share(peaks, i);
        for (double[][] data : series) {
          moments.add(data, start + i, shares);
        }
      }
    }
    return likelihood / samples;
  }

  /** Sets the shares of one sample of the block, and returns its log density. */
  private double share(double[] peaks, int sample) {
    double half = 0.5 / series.size();
    for (int k = 0; k < shares.length; k++) {
      shares[k] = peaks[k] - half * squares[k][sample];
    }
    return Softmax.normalise(shares, REACH);
  }

  private void addSquaredDistances(Whitening whitening, double[] centre, int count, double[] sum) {
    for (int row = 0; row < block.length; row++) {
      Arrays.fill(white, 0, count, -centre[row]);
      int d = 0;
      for (; d + 3 <= row; d += 3) {
        addThree(whitening, row, d, count);
      }
      for (; d < row; d++) {
        addOne(whitening.entry(row, d), block[d], count);
      }
      addSquare(whitening.entry(row, row), block[row], count, sum);
    }
  }

  private void addThree(Whitening whitening, int row, int d, int count) {
    double a = whitening.entry(row, d);
    double b = whitening.entry(row, d + 1);
    double c = whitening.entry(row, d + 2);
    double[] as = block[d];
    double[] bs = block[d + 1];
    double[] cs = block[d + 2];
    for (int i = 0; i < count; i++) {
      white[i] += a * as[i] + b * bs[i] + c * cs[i];
    }
  }

  private void addOne(double factor, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      white[i] += factor * values[i];
    }
  }

  private void addSquare(double factor, double[] values, int count, double[] sum) {
    for (int i = 0; i < count; i++) {
      double whole = white[i] + factor * values[i];
      sum[i] += whole * whole;
    }
  }
}
