package prehend.worlds.internal.bottle.program;

import java.util.List;
import java.util.Optional;
import prehend.core.geometry.Pose;
import prehend.core.model.Kinematics;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.DepthCamera;
import prehend.core.sensor.FiducialCameras;
import prehend.core.sensor.Microphones;
import prehend.perception.audio.AudioFeatures;
import prehend.perception.tracking.FiducialTracker;
import prehend.perception.tracking.ModelTracker;

/** What the sensor head makes of the scene: where the bottle and the hands are, and the sound. */
final class Head {
  /** What the cameras add to the kinematics changes slowly, and is averaged over this time [s]. */
  private static final double SMOOTHING = 0.4;

  /** The bottle must be found within this time of the start [s]. */
  private static final double SEARCH_TIME = 0.5;

  private final ModelTracker bottleTracker;
  private final FiducialTracker leftMarkers;
  private final FiducialTracker rightMarkers;
  private final AudioFeatures hearing;
  private final int leftLink;
  private final int rightLink;
  private final double period;
  private Pose leftPalm = Pose.IDENTITY;
  private Pose rightPalm = Pose.IDENTITY;
  private Pose leftFromBottle = Bottle.PALM_FROM_BOTTLE;
  private Pose rightCorrection = Pose.IDENTITY;
  private double[] sound = new double[Features.CEPSTRAL_COEFFICIENTS];
  private int cycles;

  Head(RobotDescription robot) {
    DepthCamera depth = robot.sensor("depth", DepthCamera.class);
    FiducialCameras fiducials = robot.sensor("fiducials", FiducialCameras.class);
    bottleTracker = new ModelTracker(depth, List.of(Bottle.BODY), robot.model());
    leftMarkers = new FiducialTracker(fiducials, "left_palm");
    rightMarkers = new FiducialTracker(fiducials, "right_palm");
    hearing = new AudioFeatures(robot.sensor("microphones", Microphones.class), sound.length);
    leftLink = robot.model().linkIndex("left_palm");
    rightLink = robot.model().linkIndex("right_palm");
    period = robot.period();
  }

  /** Takes in one cycle, and says why the bottle is lost if it is. */
  Optional<String> update(Observation observation, Kinematics kinematics) {
    double elapsed = period * cycles++;
    // The estimates settle at first, and must not be held back by their own early errors.
    double share = period / (period + Math.min(SMOOTHING, elapsed / 4));
    leftPalm = kinematics.pose(leftLink);
    rightPalm = kinematics.pose(rightLink);
    sound = hearing.update(observation);
    Pose seen = rightMarkers.update(observation, rightPalm);
    rightCorrection = rightCorrection.interpolate(rightPalm.inverse().times(seen), share);
    Pose guess = leftMarkers.update(observation, leftPalm).times(Bottle.PALM_FROM_BOTTLE);
    Optional<Pose> found = bottleTracker.update(observation, guess);
    found.ifPresent(
        pose -> leftFromBottle = leftFromBottle.interpolate(leftPalm.inverse().times(pose), share));
    return found.isEmpty() && elapsed > SEARCH_TIME
        ? Optional.of("lost the bottle: " + bottleTracker.trouble())
        : Optional.empty();
  }

  Pose bottleFromRightPalm() {
    return leftPalm.times(leftFromBottle).inverse().times(rightPalm.times(rightCorrection));
  }

  double[] sound() {
    return sound;
  }
}
