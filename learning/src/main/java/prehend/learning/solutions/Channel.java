package prehend.learning.solutions;

import java.util.Arrays;
import java.util.List;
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

  /** The median size of the second differences of standard white noise. */
  private static final double NOISE_BEND = 1.652;

  /** Measures one channel of filtered recordings. */
  static Channel measure(List<Recording> recordings, int index) {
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

  /** Whether it measures a load, which varies from run to run in proportion to its size. */
  boolean isLoad() {
    return Channels.WRENCH.contains(name) || !Channels.STANDARD.contains(name);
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
