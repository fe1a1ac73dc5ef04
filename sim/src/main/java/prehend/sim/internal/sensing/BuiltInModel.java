package prehend.sim.internal.sensing;

import java.util.List;
import java.util.random.RandomGenerator;
import prehend.core.robot.Sensor;
import prehend.core.sensor.BioTac;
import prehend.core.sensor.DepthCamera;
import prehend.core.sensor.FiducialCameras;
import prehend.core.sensor.Microphones;
import prehend.core.sensor.StereoCamera;
import prehend.core.sensor.TactileArray;
import prehend.sim.SensorErrors;
import prehend.sim.SensorModel;
import prehend.sim.Simulation;
import prehend.sim.VirtualSensor;

/** A kind of sensor that ships with the simulator. */
public record BuiltInModel<S extends Sensor>(
    Class<S> kind, SensorErrors typicalErrors, Maker<S> maker) implements SensorModel<S> {
  private static final SensorErrors TOUCH = SensorErrors.NONE.withDelay(0.01);
  private static final SensorErrors LATE = SensorErrors.NONE.withDelay(0.03);

  /** Those of this package. Errors are in the units of each kind's readings. */
  public static final List<SensorModel<?>> SENSES =
      List.of(
          new BuiltInModel<>(
              TactileArray.class,
              TOUCH.withNoise(0.001),
              (pad, simulation, random) -> new TactilePad(pad, simulation.link(pad.link()))),
          new BuiltInModel<>(BioTac.class, TOUCH.withNoise(2).withBias(40), BioTacSkin::new),
          new BuiltInModel<>(DepthCamera.class, LATE.withNoise(1), DepthView::new),
          new BuiltInModel<>(StereoCamera.class, LATE, StereoView::new),
          new BuiltInModel<>(FiducialCameras.class, LATE.withNoise(0.3), MarkerView::new),
          new BuiltInModel<>(
              Microphones.class, LATE.withNoise(0.002 * Microphones.FULL_SCALE), Sounds::new));

  @Override
  public VirtualSensor create(S sensor, Simulation simulation, RandomGenerator random) {
    return maker.create(sensor, simulation, random);
  }

  /** As {@link SensorModel#create}. */
  @FunctionalInterface
  public interface Maker<S> {
    VirtualSensor create(S sensor, Simulation simulation, RandomGenerator random);
  }
}
