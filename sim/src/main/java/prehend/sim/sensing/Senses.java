package prehend.sim.sensing;

import prehend.core.io.InputException;
import prehend.core.sensor.DepthCamera;
import prehend.core.sensor.FiducialCameras;
import prehend.core.sensor.Microphones;
import prehend.core.sensor.StereoCalibration;
import prehend.core.sensor.StereoCamera;
import prehend.sim.Scene;
import prehend.sim.SensorErrors;

/** Adds cameras and microphones to a scene, with typical errors that the scene may replace. */
public final class Senses {
  private static final SensorErrors LATE = SensorErrors.NONE.withDelay(0.03);
  private static final double DEPTH_NOISE_MILLIMETRES = 1;
  private static final double MARKER_NOISE_PIXELS = 0.3;
  private static final double HISS = 0.002 * Microphones.FULL_SCALE;

  private Senses() {}

  /** Everything in the scene shows in the depth camera and hides what is behind it. */
  public static Scene.Builder add(Scene.Builder scene, DepthCamera camera) {
    return scene
        .sensor(camera, (simulation, random) -> new DepthView(camera, simulation, random))
        .errors(camera.name(), LATE.withNoise(DEPTH_NOISE_MILLIMETRES));
  }

  /** Every free object bears a pattern of its own, which a {@link Studio} can photograph. */
  public static Scene.Builder add(Scene.Builder scene, StereoCamera camera) {
    StereoCalibration given = camera.calibration();
    if (!given.equals(StereoCalibration.of(given.left(), given.right()))) {
      throw new InputException(
          "the scene cannot simulate the lens distortion of \"" + camera.name() + "\"",
          "Use StereoCalibration.of(left, right)");
    }
    return scene
        .sensor(camera, (simulation, random) -> new StereoView(camera, simulation, random))
        .errors(camera.name(), LATE);
  }

  /** A marker is detected if it faces a camera and nothing is in between. */
  public static Scene.Builder add(Scene.Builder scene, FiducialCameras cameras) {
    return scene
        .sensor(cameras, (simulation, random) -> new MarkerView(cameras, simulation, random))
        .errors(cameras.name(), LATE.withNoise(MARKER_NOISE_PIXELS));
  }

  /** Microphones hear motors, impacts and sliding. */
  public static Scene.Builder add(Scene.Builder scene, Microphones microphones) {
    return scene
        .sensor(microphones, (simulation, random) -> new Sounds(microphones, simulation, random))
        .errors(microphones.name(), LATE.withNoise(HISS));
  }
}
