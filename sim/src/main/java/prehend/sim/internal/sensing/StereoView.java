package prehend.sim.internal.sensing;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import prehend.core.io.InputException;
import prehend.core.sensor.StereoCalibration;
import prehend.core.sensor.StereoCamera;
import prehend.core.sensor.StereoPair;
import prehend.sim.Simulation;
import prehend.sim.VirtualSensor;

/** A stereo camera. The seed decides the lighting, the exposures and the calibration's error. */
final class StereoView implements VirtualSensor {
  private final StereoCamera sensor;
  private final Simulation simulation;
  private final RandomGenerator random;

  /** Made for the first picture, since a scene that takes none should not pay for them. */
  private List<GreyView> views = List.of();

  StereoView(StereoCamera sensor, Simulation simulation, RandomGenerator random) {
    StereoCalibration given = sensor.calibration();
    if (!given.equals(StereoCalibration.of(given.left(), given.right()))) {
      throw new InputException(
          "the scene cannot simulate the lens distortion of \"" + sensor.name() + "\"",
          "Use StereoCalibration.of(left, right)");
    }
    this.sensor = sensor;
    this.simulation = simulation;
    this.random = random;
  }

  @Override
  public void measure(double[] values) {
    if (views.isEmpty()) {
      views = views();
    }
    sensor.pack(new StereoPair(views.get(0).take(), views.get(1).take()), values);
  }

  private List<GreyView> views() {
    StereoCalibration calibration = sensor.calibration();
    Miscalibration errors = new Miscalibration(calibration.left(), simulation, random);
    Lighting light = Lighting.random(random);
    Grain grain = new Grain(calibration.left().width(), simulation.randomisation().noise(), random);
    List<Visible> bodies = Visible.allOf(simulation);
    return Stream.of(calibration.left(), calibration.right())
        .map(errors::truthOf)
        .map(truth -> new GreyView(truth, bodies, light.times(random.nextDouble(0.9, 1.1)), grain))
        .toList();
  }
}
