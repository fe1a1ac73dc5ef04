package prehend.learning.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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

  /** The response at rest counts for more than any radius forgives: a lost grip is another mode. */
  private static final double GRIP_WEIGHT = 1.5;

  /** Mean responses, and the distance from them that a member may have. */
  record Mode(double[] mean, double radius) {}

  /**
   * A signature's distance from a success mode, and how far it may be: the mode's radius, or less
   * where a failure mode would be recognised instead.
   */
  record Margin(double distance, double limit) {
    static final Margin NONE = new Margin(Double.NaN, Double.NaN);
  }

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
      double distance = MathArrays.distance(responses, mean(number));
      if (distance < least && distance <= radius(number, isGoal.test(number))) {
        least = distance;
        nearest = number;
      }
    }
    return nearest;
  }

  /** The margin of the success mode that comes nearest to being recognised. */
  Margin margin(double[] signature, IntPredicate isSuccess, IntPredicate isGoal) {
    double[] responses = responses(signature);
    List<Margin> successes = new ArrayList<>();
    double rival = Double.MAX_VALUE;
    for (int number = 1; number <= size(); number++) {
      double distance = MathArrays.distance(responses, mean(number));
      double radius = radius(number, isGoal.test(number));
      if (isSuccess.test(number)) {
        successes.add(new Margin(distance, radius));
      } else if (distance <= radius) {
        rival = Math.min(rival, distance);
      }
    }
    double nearestRival = rival;
    return successes.stream()
        .map(own -> new Margin(own.distance, Math.min(own.limit, nearestRival)))
        .min(Comparator.comparingDouble(own -> own.distance - own.limit))
        .orElse(Margin.NONE);
  }

  double[] mean(int number) {
    return modes.get(number - 1).mean;
  }

  double radius(int number, boolean isGoal) {
    return Math.max(modes.get(number - 1).radius, isGoal ? STRICT : LENIENT);
  }

  double[] responses(double[] signature) {
    return responses(signature, contact);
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
    responses[0] *= GRIP_WEIGHT;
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
