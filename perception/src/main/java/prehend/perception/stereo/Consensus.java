package prehend.perception.stereo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.perception.internal.PoseCorrection;

/**
 * RANSAC over the matches between an object's landmarks and a scene's. A single match implies a
 * whole pose, since it names the side that is seen and how it is turned, so every sample is tried
 * and none needs to be drawn.
 */
final class Consensus {
  private static final double MOST_UNLIKE = 0.4;
  private static final int MOST_POSES = 6;

  /** How far off one match's pose may be [m, rad], and a landmark's place [m]. */
  private static final double SAMPLE_SHIFT = 0.02;

  private static final double SAMPLE_TURN = 0.25;
  private static final double LANDMARK_NOISE = 0.004;

  /** Two matches agree if their poses differ by less [m, rad]. */
  private static final double AGREED_SHIFT = 0.015;

  private static final double AGREED_TURN = 0.7;

  private Consensus() {}

  /** The poses that most matches agree on, the best first. */
  static List<Pose> poses(ObjectModel model, List<Landmark> scene) {
    List<Match> left = new ArrayList<>();
    scene.forEach(landmark -> match(model, landmark, left));
    List<Pose> poses = new ArrayList<>();
    while (!left.isEmpty() && poses.size() < MOST_POSES) {
      Match best =
          left.stream()
              .max(Comparator.comparingDouble(sample -> support(sample, left)))
              .orElseThrow();
      List<Match> inliers = left.stream().filter(best::agreesWith).toList();
      poses.add(fit(best.pose, inliers));
      left.removeIf(best::agreesWith);
    }
    return poses;
  }

  private static void match(ObjectModel model, Landmark seen, List<Match> matches) {
    Landmark likest = null;
    double least = MOST_UNLIKE;
    for (Landmark known : model.landmarks) {
      double unlikeness = seen.keypoint().unlikeness(known.keypoint(), least);
      if (unlikeness < least) {
        least = unlikeness;
        likest = known;
      }
    }
    if (likest != null) {
      Rotation turn =
          seen.keypoint().worldFromPatch().times(likest.keypoint().worldFromPatch().inverse());
      Pose pose = new Pose(seen.point().minus(turn.rotate(likest.point())), turn);
      matches.add(new Match(likest.point(), seen.point(), pose, 1 - least / MOST_UNLIKE));
    }
  }

  private static double support(Match sample, List<Match> matches) {
    return matches.stream().filter(sample::agreesWith).mapToDouble(Match::weight).sum();
  }

  /** Least squares on the inliers' places; what they leave open stays as the sample says. */
  private static Pose fit(Pose sample, List<Match> inliers) {
    PoseCorrection correction = new PoseCorrection(SAMPLE_SHIFT, SAMPLE_TURN);
    Pose objectFromWorld = sample.inverse();
    for (Match match : inliers) {
      Vec3 offset = objectFromWorld.transform(match.inWorld).minus(match.onObject);
      for (Vec3 axis : List.of(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z)) {
        correction.observe(match.onObject, axis, offset.dot(axis), LANDMARK_NOISE);
      }
    }
    correction.refine();
    return sample.times(correction.pose());
  }

  private record Match(Vec3 onObject, Vec3 inWorld, Pose pose, double weight) {
    boolean agreesWith(Match other) {
      return pose.transform(other.onObject).distanceTo(other.inWorld) < AGREED_SHIFT
          && pose.orientation().angleTo(other.pose.orientation()) < AGREED_TURN;
    }
  }
}
