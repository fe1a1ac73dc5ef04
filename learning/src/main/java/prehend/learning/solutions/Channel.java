package prehend.learning.solutions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import prehend.core.recording.Channels;
import prehend.core.recording.Recording;

/**
 * A channel's two yardsticks.
 *
 * @param floor the least standard deviation that a solution grants it
 * @param scale what it is divided by for warping: its deviation over all demonstrations, unless
 *     that is little more than noise
 */
record Channel(String name, double floor, double scale) {
  /** Floors for what a compliant arm repeats: [m], quaternion parts (0.03 rad), [N], [N m], [m]. */
  private static final double POSITION = 0.004;

  private static final double ORIENTATION = 0.015;
  private static final double FORCE = 0.5;
  private static final double TORQUE = 0.08;
  private static final double GRIPPER = 0.003;
  private static final double GRASP = 0.25;

  /** Floors as shares of a channel's deviation, for a known channel and for a plain one. */
  private static final double KNOWN_SHARE = 0.02;

  private static final double PLAIN_SHARE = 0.05;

  /** The floor of a plain channel that never changes, as a share of its value or of 1. */
  private static final double CONSTANT_SHARE = 0.01;

  private static final double FLOORS_PER_SCALE = 5;
  private static final List<List<String>> VECTORS =
      List.of(Channels.POSITION, Channels.ORIENTATION, Channels.FORCE, Channels.TORQUE);

  /** The median size of the second differences of standard white noise. */
  private static final double NOISE_BEND = 1.652;

  /**
   * Measures the channels of filtered recordings. The axes of a vector share one scale: or else a
   * wobble across the motion would count as much as the motion.
   */
  static List<Channel> measure(List<Recording> recordings) {
    List<Channel> alone =
        IntStream.range(0, recordings.get(0).channels().size())
            .mapToObj(c -> measure(recordings, c))
            .toList();
    return alone.stream().map(channel -> channel.scaledLikeItsAxes(alone)).toList();
  }

  private Channel scaledLikeItsAxes(List<Channel> all) {
    List<String> axes =
        VECTORS.stream().filter(v -> v.contains(name)).findFirst().orElse(List.of(name));
    double square =
        all.stream()
            .filter(c -> axes.contains(c.name))
            .mapToDouble(c -> c.scale * c.scale)
            .average()
            .orElseThrow();
    return new Channel(name, floor, Math.sqrt(square));
  }

  private static Channel measure(List<Recording> recordings, int index) {
    String name = recordings.get(0).channels().get(index);
    double[] values =
        recordings.stream().flatMapToDouble(r -> Arrays.stream(r.column(index))).toArray();
    double deviation = Math.sqrt(StatUtils.populationVariance(values));
    double physical = physicalFloor(name);
    double floor = Math.max(physical, deviation * (physical > 0 ? KNOWN_SHARE : PLAIN_SHARE));
    floor = Math.max(floor, noise(values));
    if (physical == 0 && deviation <= 1e-9 * Math.abs(values[0])) {
      floor = CONSTANT_SHARE * Math.max(1, Math.abs(values[0]));
    }
    floor = Math.max(floor, Math.max(1e-30, 1e-7 * Math.abs(values[0])));
    return new Channel(name, floor, Math.max(deviation, FLOORS_PER_SCALE * floor));
  }

  boolean isWrench() {
    return Channels.WRENCH.contains(name);
  }

  /** Whether it tells where the arm or the fingers are. */
  boolean isMotion() {
    return Channels.STANDARD.contains(name) && !isWrench();
  }

  private static double physicalFloor(String name) {
    return switch (Channels.STANDARD.contains(name) ? Channels.modality(name) : "plain") {
      case "position" -> POSITION;
      case "orientation" -> ORIENTATION;
      case "force" -> Channels.FORCE.contains(name) ? FORCE : TORQUE;
      case "gripper" -> GRIPPER;
      case "grasp" -> GRASP;
      default -> 0;
    };
  }

  private static double noise(double[] values) {
    double[] bends = new double[values.length - 2];
    Arrays.setAll(bends, i -> Math.abs(values[i] - 2 * values[i + 1] + values[i + 2]));
    return StatUtils.percentile(bends, 50) / NOISE_BEND;
  }
}
