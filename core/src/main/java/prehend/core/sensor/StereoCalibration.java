package prehend.core.sensor;

import prehend.core.geometry.Pose;

/** Two cameras and their lenses. They need not be parallel, nor their pictures rectified. */
public record StereoCalibration(
    Camera left, Distortion leftLens, Camera right, Distortion rightLens) {
  /** Two ideal cameras. */
  public static StereoCalibration of(Camera left, Camera right) {
    return new StereoCalibration(left, Distortion.NONE, right, Distortion.NONE);
  }

  /** The same pair, moved as one so that its left camera is at a pose in the world. */
  public StereoCalibration at(Pose worldFromLeft) {
    Pose leftFromRight = left.worldFromCamera().inverse().times(right.worldFromCamera());
    return new StereoCalibration(
        left.at(worldFromLeft), leftLens, right.at(worldFromLeft.times(leftFromRight)), rightLens);
  }
}
