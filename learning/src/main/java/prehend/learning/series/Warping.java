package prehend.learning.series;

import prehend.learning.internal.Series;

/** A path that matches the samples of two series, from both starts to both ends. */
public final class Warping {
  private final int[] first;
  private final int[] second;
  private final double distance;

  Warping(int[] first, int[] second, double distance) {
    this.first = first;
    this.second = second;
    this.distance = distance;
  }

  /** The number of matches. */
  public int size() {
    return first.length;
  }

  /** The first series' sample in a match. */
  public int first(int match) {
    return first[match];
  }

  /** The second series' sample in a match. */
  public int second(int match) {
    return second[match];
  }

  /** The root of the sum of squared distances along the path. */
  public double distance() {
    return distance;
  }

  /** A series with the second's timing, brought to the first's: matched samples are averaged. */
  public double[][] ontoFirst(double[][] series) {
    int expected = second[second.length - 1] + 1;
    int samples = Series.samples(series, series.length);
    if (samples != expected) {
      throw new IllegalArgumentException(
          "the second series has " + expected + " samples, not " + samples);
    }
    int[] counts = new int[first[first.length - 1] + 1];
    for (int sample : first) {
      counts[sample]++;
    }
    double[][] warped = new double[series.length][counts.length];
    for (int c = 0; c < series.length; c++) {
      for (int match = 0; match < first.length; match++) {
        warped[c][first[match]] += series[c][second[match]] / counts[first[match]];
      }
    }
    return warped;
  }
}
