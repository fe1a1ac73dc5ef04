package prehend.learning.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import prehend.learning.clustering.SpectralClustering;

/**
 * Contact modes: clusters of tactile signatures. Each part of a signature is first turned into a
 * response between 0 and 1, since it matters whether a move met something and not how hard.
 *
 * @param contact the change of the electrodes that gives half a response [counts]
 */
record Modes(double contact, List<Mode> modes) {
  /** Stands for a mode that is none of these. Modes count from 1. */
  static final int NOVEL = 0;

  /** The exponent of the response curve. */
  private static final int STEEPNESS = 6;

  /** Half a response at rest takes this many times more, as the electrodes drift meanwhile. */
  private static final double GRIP_FACTOR = 5;

  /**
   * What was picked up shifts in the grip, and changes the electrodes by this share of its load.
   */
  private static final double SHIFTING = 0.6;

  private static final int MOST_MODES = 40;

  /** A radius is this much more than the distance of the farthest member. */
  private static final double MARGIN = 1.3;

  /** The least radii: a mode forgives one move that felt otherwise, and a goal none. */
  private static final double LENIENT = 1.3;

  private static final double STRICT = 0.7;

  /** Mean responses, and the distance from them that a member may have. */
  record Mode(double[] mean, double radius) {}

  /** Clusters signatures with a kernel whose width is in responses. */
  static Modes discover(List<double[]> signatures, double contact, double width, long seed) {
    List<double[]> responses = signatures.stream().map(one -> responses(one, contact)).toList();
    int[] labels =
        SpectralClustering.of(
            responses, (a, b) -> MathArrays.distance(a, b) / width, MOST_MODES, seed);
    Map<Integer, List<double[]>> clusters = new TreeMap<>();
    for (int i = 0; i < labels.length; i++) {
      clusters.computeIfAbsent(labels[i], label -> new ArrayList<>()).add(responses.get(i));
    }
    return new Modes(contact, clusters.values().stream().map(Modes::modeOf).toList());
  }

  int size() {
    return modes.size();
  }

  /** The nearest mode whose radius holds the signature, or {@link #NOVEL}. */
  int recognise(double[] signature, IntPredicate isGoal) {
    double[] responses = responses(signature, contact);
    int nearest = NOVEL;
    double least = Double.MAX_VALUE;
    for (int number = 1; number <= size(); number++) {
      Mode mode = modes.get(number - 1);
      double distance = MathArrays.distance(responses, mode.mean);
      double radius = Math.max(mode.radius, isGoal.test(number) ? STRICT : LENIENT);
      if (distance < least && distance <= radius) {
        least = distance;
        nearest = number;
      }
    }
    return nearest;
  }

  /** With one more mode, which is the last. */
  Modes with(double[] signature) {
    Mode mode = modeOf(List.of(responses(signature, contact)));
    return new Modes(contact, Stream.concat(modes.stream(), Stream.of(mode)).toList());
  }

  private static double[] responses(double[] signature, double contact) {
    double[] responses = new double[signature.length];
    for (int part = 0; part < responses.length; part++) {
      double half = part == 0 ? GRIP_FACTOR * contact : Math.max(contact, SHIFTING * signature[0]);
      responses[part] = 1 - 1 / (1 + Math.pow(signature[part] / half, STEEPNESS));
    }
    return responses;
  }

  private static Mode modeOf(List<double[]> members) {
    double[] mean = new double[members.get(0).length];
    Arrays.setAll(mean, i -> members.stream().mapToDouble(one -> one[i]).average().orElseThrow());
    double farthest =
        members.stream().mapToDouble(one -> MathArrays.distance(one, mean)).max().orElseThrow();
    return new Mode(mean, MARGIN * farthest);
  }
}
