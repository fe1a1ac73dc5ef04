package prehend.learning.internal;

/** Checks what a caller gives as a {@code double[channel][sample]}. */
public final class Series {
  private Series() {}

  /** The number of samples of a series, which must be finite and have so many channels. */
  public static int samples(double[][] series, int channels) {
    if (series.length == 0 || series[0].length == 0) {
      throw new IllegalArgumentException("a series needs a channel and a sample");
    }
    if (series.length != channels) {
      throw new IllegalArgumentException(
          "a series has "
              + series.length
              + " channels, not "
              + channels
              + "; index it as [channel][sample]");
    }
    int samples = series[0].length;
    for (int c = 0; c < channels; c++) {
      if (series[c].length != samples) {
        throw new IllegalArgumentException(
            "channel " + c + " has " + series[c].length + " samples, and channel 0 has " + samples);
      }
      for (double value : series[c]) {
        if (!Double.isFinite(value)) {
          throw new IllegalArgumentException("channel " + c + " holds " + value);
        }
      }
    }
    return samples;
  }
}
