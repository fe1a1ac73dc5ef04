package prehend.sim;

import java.util.Arrays;
import java.util.List;
import prehend.core.internal.Require;

/**
 * How a sensor's readings differ from the truth, in the units of its readings. Deviations that are
 * fewer than a reading's values are repeated along it, so one number serves all values, and seven
 * serve each pose of a tracker. Immutable: start from {@link #NONE}.
 */
public final class SensorErrors {
  /** Those of a perfect sensor. */
  public static final SensorErrors NONE = new SensorErrors(List.of(), List.of(), 0);

  final List<Double> noise;
  final List<Double> bias;
  final double delay;

  private SensorErrors(List<Double> noise, List<Double> bias, double delay) {
    this.noise = noise;
    this.bias = bias;
    this.delay = delay;
  }

  /** With these standard deviations of the white noise on each value. */
  public SensorErrors withNoise(double... deviations) {
    return new SensorErrors(checked("a sensor's noise", deviations), bias, delay);
  }

  /** With these standard deviations of the offsets that are drawn once for a run. */
  public SensorErrors withBias(double... deviations) {
    return new SensorErrors(noise, checked("a sensor's bias", deviations), delay);
  }

  /** With this time from a measurement to its arrival [s]. */
  public SensorErrors withDelay(double seconds) {
    return new SensorErrors(noise, bias, Require.notNegative("a sensor's delay", seconds));
  }

  private static List<Double> checked(String what, double[] deviations) {
    return Arrays.stream(deviations).mapToObj(value -> Require.notNegative(what, value)).toList();
  }
}
