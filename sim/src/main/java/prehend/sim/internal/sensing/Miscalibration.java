package prehend.sim.internal.sensing;

import java.util.random.RandomGenerator;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.sensor.Camera;
import prehend.sim.Simulation;

/** Where the cameras of one head truly are, as against where their calibration says. */
final class Miscalibration {
  // Standard deviations, for each axis, of the head in the world and of a camera within the head.
  private static final double HEAD_SHIFT_METRES = 5e-4;
  private static final double HEAD_TURN_RADIANS = 5e-4;
  private static final double CAMERA_TURN_RADIANS = 5e-5;
  private static final double FOCAL_SHARE = 1e-4;

  private final RandomGenerator random;
  private final double factor;
  private final Pose headError;

  Miscalibration(Camera first, Simulation simulation, RandomGenerator random) {
    this.random = random;
    factor = simulation.randomisation().calibration();
    Pose error = new Pose(draw(HEAD_SHIFT_METRES), Rotation.fromVector(draw(HEAD_TURN_RADIANS)));
    headError = first.worldFromCamera().times(error).times(first.worldFromCamera().inverse());
  }

  /** Draws the true camera for a calibrated one. */
  Camera truthOf(Camera calibrated) {
    Pose turn = new Pose(Vec3.ZERO, Rotation.fromVector(draw(CAMERA_TURN_RADIANS)));
    double zoom = Math.exp(factor * FOCAL_SHARE * random.nextGaussian());
    return new Camera(
        calibrated.width(),
        calibrated.height(),
        calibrated.fx() * zoom,
        calibrated.fy() * zoom,
        calibrated.cx(),
        calibrated.cy(),
        headError.times(calibrated.worldFromCamera()).times(turn));
  }

  private Vec3 draw(double deviation) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .times(factor * deviation);
  }
}
