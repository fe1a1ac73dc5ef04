package prehend.perception.stereo;

import java.util.ArrayList;
import java.util.List;
import prehend.core.geometry.Vec3;
import prehend.core.sensor.Camera;

/** A keypoint whose place in space is known: on a learned object, or from its disparity. */
record Landmark(Keypoint keypoint, Vec3 point) {
  /** How far from its epipolar line a keypoint's partner may be [pixels]. */
  private static final double EPIPOLAR_PIXELS = 1.5;

  /** The largest squared distance between the descriptors of one point; they have length 1. */
  private static final double MOST_UNLIKE = 0.35;

  /** Pairs each left keypoint with the likest right one on its epipolar line. */
  static List<Landmark> triangulate(
      Camera left, List<Keypoint> inLeft, Camera right, List<Keypoint> inRight) {
    Vec3 baseline = right.eye().minus(left.eye());
    List<Landmark> landmarks = new ArrayList<>();
    for (Keypoint one : inLeft) {
      Vec3 offPlane = baseline.cross(one.ray()).normalized().times(right.fy());
      Keypoint partner = null;
      double least = MOST_UNLIKE;
      for (Keypoint other : inRight) {
        if (Math.abs(offPlane.dot(other.ray())) < EPIPOLAR_PIXELS) {
          double unlikeness = one.unlikeness(other, least);
          if (unlikeness < least) {
            least = unlikeness;
            partner = other;
          }
        }
      }
      if (partner != null) {
        Vec3 point = left.triangulate(one.ray(), right, partner.ray());
        if (point.isFinite() && left.project(point).z() > 0) {
          landmarks.add(new Landmark(one, point));
        }
      }
    }
    return landmarks;
  }
}
