package example.lift;

import java.util.random.RandomGenerator;
import prehend.core.robot.Observation;
import prehend.core.robot.Sensor;
import prehend.sim.Body;
import prehend.sim.SensorErrors;
import prehend.sim.SensorModel;
import prehend.sim.Simulation;
import prehend.sim.VirtualSensor;

/** A sensor: the distance from a link to the centre of the nearest loose object [m]. */
public record Rangefinder(String name, String link, double rate) implements Sensor {
  @Override
  public int size() {
    return 1;
  }

  /** NaN until the first reading. */
  public double range(Observation observation) {
    return observation.reading(this).values()[0];
  }

  /** How it is simulated. */
  public static final class Model implements SensorModel<Rangefinder> {
    @Override
    public Class<Rangefinder> kind() {
      return Rangefinder.class;
    }

    @Override
    public VirtualSensor create(Rangefinder sensor, Simulation simulation, RandomGenerator random) {
      Body link = simulation.link(sensor.link());
      return values ->
          values[0] =
              simulation.objects().stream()
                  .filter(object -> object.kind() == Body.Kind.OBJECT)
                  .mapToDouble(
                      object -> object.pose().position().distanceTo(link.pose().position()))
                  .min()
                  .orElse(Double.NaN);
    }

    @Override
    public SensorErrors typicalErrors() {
      return SensorErrors.NONE.withNoise(0.0005).withDelay(0.02);
    }
  }
}
