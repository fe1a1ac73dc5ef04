package prehend.learning.solutions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prehend.core.recording.Channels;

/**
 * What all solutions of a pool share: which signals they describe and how those are conditioned.
 *
 * @param period between a solution's steps [s]
 * @param cutoff of the wrench filter [Hz]; 0 for none
 * @param hold the steps that a distance must stay over its limit
 */
record Sensing(List<Channel> channels, double period, double cutoff, int hold) {
  /** The name of the part that holds every channel. */
  static final String ALL = "all";

  Sensing {
    channels = List.copyOf(channels);
  }

  int size() {
    return channels.size();
  }

  List<String> names() {
    return channels.stream().map(Channel::name).toList();
  }

  /** What distances are measured over: all channels, then each modality. */
  List<String> parts() {
    return Stream.concat(Stream.of(ALL), names().stream().map(Channels::modality).distinct())
        .toList();
  }

  /** The channels of each part. */
  int[][] partChannels() {
    List<String> parts = parts();
    int[][] indices = new int[parts.size()][];
    Arrays.setAll(
        indices,
        p ->
            IntStream.range(0, size())
                .filter(
                    c -> p == 0 || Channels.modality(channels.get(c).name()).equals(parts.get(p)))
                .toArray());
    return indices;
  }

  double cutoffOf(int channel) {
    return channels.get(channel).isWrench() ? cutoff : 0;
  }

  /**
   * The z-transform, less its shift, which no distance feels. Every {@code stride} samples are
   * averaged.
   */
  double[][] standardised(double[][] series, int stride) {
    int samples = series[0].length;
    double[][] scaled = new double[size()][(samples - 1) / stride + 1];
    for (int c = 0; c < size(); c++) {
      double scale = channels.get(c).scale();
      for (int i = 0; i < samples; i++) {
        int count = Math.min(stride, samples - i / stride * stride);
        scaled[c][i / stride] += series[c][i] / (scale * count);
      }
    }
    return scaled;
  }
}
