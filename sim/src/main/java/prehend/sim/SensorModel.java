package prehend.sim;

import java.util.random.RandomGenerator;
import prehend.core.Extension;
import prehend.core.robot.Sensor;

/** Lets every scene simulate one more kind of sensor. */
public interface SensorModel<S extends Sensor> extends Extension {
  /** The record that describes such a sensor. */
  Class<S> kind();

  /** Makes the sensor for one simulation; see {@link VirtualSensor.Factory}. */
  VirtualSensor create(S sensor, Simulation simulation, RandomGenerator random);

  /** The noise, bias and delay that it has unless a scene says otherwise. */
  SensorErrors typicalErrors();

  @Override
  default String name() {
    return kind().getName();
  }
}
