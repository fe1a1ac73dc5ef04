package prehend.sim.internal.sensing;

import java.util.List;
import java.util.random.RandomGenerator;
import prehend.core.internal.optics.DepthImage;
import prehend.core.sensor.DepthCamera;
import prehend.sim.Simulation;
import prehend.sim.VirtualSensor;

/** A depth camera: one ray a pixel. */
final class DepthView implements VirtualSensor {
  private static final double NEAREST_METRES = 0.2;
  private static final double FARTHEST_METRES = 4;

  private final List<Visible> bodies;
  private final DepthImage image;

  DepthView(DepthCamera sensor, Simulation simulation, RandomGenerator random) {
    bodies = Visible.allOf(simulation);
    Miscalibration errors = new Miscalibration(sensor.camera(), simulation, random);
    image = new DepthImage(errors.truthOf(sensor.camera()));
  }

  @Override
  public void measure(double[] values) {
    image.clear();
    for (Visible body : bodies) {
      body.follow();
      body.target().draw(image, 0);
    }
    for (int pixel = 0; pixel < values.length; pixel++) {
      values[pixel] = image.depth(pixel) / DepthCamera.UNIT;
    }
  }

  @Override
  public void condition(double[] values) {
    for (int pixel = 0; pixel < values.length; pixel++) {
      double depth = values[pixel] * DepthCamera.UNIT;
      boolean inRange = depth >= NEAREST_METRES && depth <= FARTHEST_METRES;
      values[pixel] = inRange ? Math.rint(values[pixel]) : 0;
    }
  }
}
