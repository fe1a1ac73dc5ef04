package prehend.learning.series;

import java.util.Arrays;
import prehend.learning.internal.Series;

/**
 * Exact dynamic time warping: {@code C(i,j) = |a_i - b_j|² + min(C(i-1,j), C(i,j-1), C(i-1,j-1))}.
 * Both series are indexed by channel and then by sample, have the same channels, and are finite.
 */
public final class Dtw {
  private final double[][] first;
  private final double[][] second;
  private final double[] point;
  private final double[] costs;

  private Dtw(double[][] first, double[][] second) {
    Series.samples(first, first.length);
    Series.samples(second, first.length);
    this.first = first;
    this.second = second;
    this.point = new double[first.length];
    this.costs = new double[second[0].length];
  }

  /** The root of the least sum of squared distances. It needs memory for three rows. */
  public static double distance(double[][] first, double[][] second) {
    Dtw table = new Dtw(first, second);
    int width = second[0].length;
    double[] row = table.border();
    double[] nextCosts = new double[width];
    int i = 0;
    for (; i + 1 < first[0].length; i += 2) {
      table.advanceTwo(i, row, nextCosts);
    }
    if (i < first[0].length) {
      table.advance(i, row, row, width);
    }
    return Math.sqrt(row[width - 1]);
  }

  /**
   * The cheapest path. Of n rows it keeps every √n-th and computes the others again on the way
   * back, so two series of 30,000 samples need 83 MB and not 7 GB.
   */
  public static Warping align(double[][] first, double[][] second) {
    return new Dtw(first, second).path();
  }

  private Warping path() {
    int height = first[0].length;
    int width = costs.length;
    int span = (int) Math.ceil(Math.sqrt(height));
    double[][] kept = new double[(height - 1) / span + 1][];
    double[] row = border();
    for (int i = 0; i < height; i++) {
      if (i % span == 0) {
        kept[i / span] = row.clone();
      }
      advance(i, row, row, width);
    }
    int[] rows = new int[height + width];
    int[] columns = new int[rows.length];
    int start = rows.length;
    double[][] block = new double[span + 1][width];
    int i = height - 1;
    int j = width - 1;
    while (i >= 0) {
      int top = i / span * span;
      block[0] = kept[i / span];
      for (int r = top; r <= i; r++) {
        advance(r, block[r - top], block[r - top + 1], j + 1);
      }
      while (i >= top) {
        rows[--start] = i;
        columns[start] = j;
        double up = block[i - top][j];
        double diagonal = j == 0 ? Double.POSITIVE_INFINITY : block[i - top][j - 1];
        double left = j == 0 ? Double.POSITIVE_INFINITY : block[i - top + 1][j - 1];
        boolean goesUp = j == 0 || (i > 0 && Math.min(up, diagonal) <= left);
        j -= j > 0 && (!goesUp || diagonal <= up) ? 1 : 0;
        i -= goesUp ? 1 : 0;
      }
    }
    return new Warping(
        Arrays.copyOfRange(rows, start, rows.length),
        Arrays.copyOfRange(columns, start, rows.length),
        Math.sqrt(row[width - 1]));
  }

  private double[] border() {
    double[] row = new double[costs.length];
    Arrays.fill(row, Double.POSITIVE_INFINITY);
    return row;
  }

  /** Writes the first cells of row i from the row above, which may be the same array. */
  private void advance(int i, double[] above, double[] row, int count) {
    measure(i, count, costs);
    double diagonal = i == 0 ? 0 : Double.POSITIVE_INFINITY;
    double left = Double.POSITIVE_INFINITY;
    for (int j = 0; j < count; j++) {
      double up = above[j];
      left = costs[j] + Math.min(Math.min(up, diagonal), left);
      row[j] = left;
      diagonal = up;
    }
  }

  /** Each cell waits for its left neighbour, so a processor does two rows in the time of one. */
  private void advanceTwo(int i, double[] row, double[] nextCosts) {
    measure(i, row.length, costs);
    measure(i + 1, row.length, nextCosts);
    double diagonal = i == 0 ? 0 : Double.POSITIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    double lower = Double.POSITIVE_INFINITY;
    for (int j = 0; j < row.length; j++) {
      double up = row[j];
      double before = upper;
      upper = costs[j] + Math.min(Math.min(up, diagonal), upper);
      lower = nextCosts[j] + Math.min(Math.min(upper, before), lower);
      row[j] = lower;
      diagonal = up;
    }
  }

  private void measure(int i, int count, double[] out) {
    for (int c = 0; c < point.length; c++) {
      point[c] = first[c][i];
    }
    Distances.squared(point, second, count, out);
  }
}
