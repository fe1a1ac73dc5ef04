package prehend.core.sensor;

import prehend.core.robot.Observation;
import prehend.core.robot.Sensor;

/** A signal that is on (1) or off (0), such as a light barrier or a pedal. */
public record DigitalInput(String name, double rate) implements Sensor {
  @Override
  public int size() {
    return 1;
  }

  /** Off until the first reading arrives. */
  public boolean isOn(Observation observation) {
    return observation.reading(this).values()[0] > 0.5;
  }
}
