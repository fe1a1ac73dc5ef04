package prehend.sim;

import java.util.Arrays;
import java.util.List;

/**
 * How a sensor's readings differ from the truth. A list shorter than a reading is repeated along
 * it, so one number serves all values, and seven serve each pose of a tracker.
 *
 * @param noise standard deviations of the white noise on each value
 * @param bias standard deviations of the offsets that are drawn once for a run
 * @param delay from a measurement to its arrival [s]
 */
public record SensorErrors(List<Double> noise, List<Double> bias, double delay) {
  public static final SensorErrors NONE = new SensorErrors(List.of(), List.of(), 0);

  public SensorErrors {
    noise = List.copyOf(noise);
    bias = List.copyOf(bias);
    noise.forEach(deviation -> Require.notNegative("a sensor's noise", deviation));
    bias.forEach(deviation -> Require.notNegative("a sensor's bias", deviation));
    Require.notNegative("a sensor's delay", delay);
  }

  public SensorErrors withNoise(double... deviations) {
    return new SensorErrors(Arrays.stream(deviations).boxed().toList(), bias, delay);
  }

  public SensorErrors withBias(double... deviations) {
    return new SensorErrors(noise, Arrays.stream(deviations).boxed().toList(), delay);
  }

  public SensorErrors withDelay(double seconds) {
    return new SensorErrors(noise, bias, seconds);
  }
}
