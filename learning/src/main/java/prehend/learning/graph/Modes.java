package prehend.learning.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import prehend.learning.clustering.SpectralClustering;

/**
 * Contact modes: clusters of tactile signatures. A signature belongs to the mode with the nearest
 * mean, unless it lies beyond that mode's radius.
 *
 * @param scales the size of a full response in each part of a signature [counts]
 */
record Modes(double[] scales, List<Mode> modes) {
  /** Stands for a mode that is none of these. Modes count from 1. */
  static final int NOVEL = 0;

  /** A response below this is noise, however little else a part has shown [counts]. */
  private static final double LEAST_SCALE = 150;

  private static final double FULL_PERCENTILE = 95;
  private static final int MOST_MODES = 40;

  /**
   * A radius is this much more than the distance of the farthest member, and at least the least.
   */
  private static final double MARGIN = 1.3;

  private static final double LEAST_RADIUS = 1.5;

  /** The radius is in full responses. */
  record Mode(double[] mean, double radius) {}

  /** Clusters signatures with a kernel whose width is in full responses. */
  static Modes discover(List<double[]> signatures, double width, long seed) {
    double[] scales = new double[Exploration.PARTS];
    double[] zero = new double[signatures.get(0).length];
    for (int part = 0; part < scales.length; part++) {
      int own = part;
      double[] sizes =
          signatures.stream().mapToDouble(one -> Math.sqrt(squares(one, zero, own))).toArray();
      scales[part] = Math.rint(Math.max(LEAST_SCALE, StatUtils.percentile(sizes, FULL_PERCENTILE)));
    }
    Modes metric = new Modes(scales, List.of());
    int[] labels =
        SpectralClustering.of(
            signatures, (a, b) -> metric.distance(a, b) / width, MOST_MODES, seed);
    Map<Integer, List<double[]>> clusters = new TreeMap<>();
    for (int i = 0; i < labels.length; i++) {
      clusters.computeIfAbsent(labels[i], label -> new ArrayList<>()).add(signatures.get(i));
    }
    return new Modes(scales, clusters.values().stream().map(metric::modeOf).toList());
  }

  int size() {
    return modes.size();
  }

  int signatureLength() {
    return modes.get(0).mean.length;
  }

  int nearest(double[] signature) {
    return 1
        + IntStream.range(0, size())
            .boxed()
            .min(Comparator.comparingDouble(i -> distance(signature, modes.get(i).mean)))
            .orElseThrow();
  }

  int recognise(double[] signature) {
    int nearest = nearest(signature);
    Mode mode = modes.get(nearest - 1);
    return distance(signature, mode.mean) <= mode.radius ? nearest : NOVEL;
  }

  /** With one more mode, which is the last. */
  Modes with(double[] signature) {
    Mode mode = modeOf(List.of(signature));
    return new Modes(scales, Stream.concat(modes.stream(), Stream.of(mode)).toList());
  }

  double distance(double[] first, double[] second) {
    double sum = 0;
    for (int part = 0; part < scales.length; part++) {
      sum += squares(first, second, part) / (scales[part] * scales[part]);
    }
    return Math.sqrt(sum);
  }

  private Mode modeOf(List<double[]> members) {
    double[] mean = new double[members.get(0).length];
    Arrays.setAll(
        mean, i -> Math.rint(members.stream().mapToDouble(one -> one[i]).average().orElseThrow()));
    double farthest = members.stream().mapToDouble(one -> distance(one, mean)).max().orElseThrow();
    return new Mode(mean, Math.max(LEAST_RADIUS, MARGIN * farthest));
  }

  private static double squares(double[] first, double[] second, int part) {
    int length = first.length / Exploration.PARTS;
    double sum = 0;
    for (int i = part * length; i < (part + 1) * length; i++) {
      sum += (first[i] - second[i]) * (first[i] - second[i]);
    }
    return sum;
  }
}
