package prehend.sim;

import java.util.random.RandomGenerator;

/**
 * Computes a sensor's ideal values from the true state. The simulation decides when to ask, and
 * adds the noise, bias and delay.
 */
@FunctionalInterface
public interface VirtualSensor {
  /** Overwrites all values. */
  void measure(double[] values);

  /** Applies what follows the noise in the device, such as saturation or rounding. */
  default void condition(double[] values) {}

  /** Makes the sensor for one simulation, so that it may keep state. */
  @FunctionalInterface
  interface Factory {
    /**
     * A sensor that must see every step registers with {@link Simulation#onStep}. The random stream
     * is its own.
     */
    VirtualSensor create(Simulation simulation, RandomGenerator random);
  }
}
