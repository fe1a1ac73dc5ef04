package prehend.core.sensor;

import prehend.core.geometry.Wrench;
import prehend.core.robot.Observation;
import prehend.core.robot.Sensor;

/**
 * A six-axis sensor between a link and its parent. Its values are the wrench that the link, with
 * all that it carries, exerts on the sensor, in the link's frame: a hanging load pulls down.
 */
public record ForceTorqueSensor(String name, String link, double rate) implements Sensor {
  @Override
  public int size() {
    return 6;
  }

  /** The raw wrench, with the sensor's bias and the tool's weight in it. */
  public Wrench wrench(Observation observation) {
    return Wrench.of(observation.reading(this).values(), 0);
  }
}
