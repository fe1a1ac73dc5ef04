package prehend.worlds.teaching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import prehend.control.impedance.CartesianTarget;
import prehend.core.geometry.Pose;
import prehend.core.internal.MinimumJerk;
import prehend.core.internal.Poses;

/** A path through waypoints as a person moves: a sum of overlapping minimum-jerk strokes. */
final class Gesture {
  /** [s] */
  private static final double SHORTEST_STROKE = 0.45;

  /** The usual mean angular speed [rad/s]. */
  private static final double TURNING_SPEED = 1;

  /** [rad/m] */
  private static final double ANGLE_PER_SPREAD = 2;

  /** The share of the shorter stroke that two strokes overlap by at a rounded corner. */
  private static final double OVERLAP = 0.45;

  /** By this share a stroke may take more or less time than the teacher's tempo says. */
  private static final double UNEVENNESS = 0.08;

  /** In standard deviations: a careful person never misses by more. */
  private static final double WORST_AIM = 2;

  private record Stroke(double start, double duration, double[] step) {}

  private final double[] origin;
  private final List<Stroke> strokes = new ArrayList<>();
  private double end;

  /** Starts at a time [s] from a pose of seven values; a tempo above 1 is slower than usual. */
  Gesture(
      double time, double[] from, List<Waypoint> waypoints, double tempo, RandomGenerator random) {
    origin = from.clone();
    end = time;
    double[] last = origin;
    double mayOverlap = 0;
    for (Waypoint waypoint : waypoints) {
      double[] next = aim(waypoint.worldFromTool(), waypoint.spread(), random);
      double[] step = new double[6];
      Poses.difference(last, next, step);
      double usual =
          Math.max(Poses.length(step, 0) / waypoint.speed(), Poses.length(step, 3) / TURNING_SPEED);
      double duration =
          Math.max(SHORTEST_STROKE, usual)
              * tempo
              * random.nextDouble(1 - UNEVENNESS, 1 + UNEVENNESS);
      double start = end - OVERLAP * Math.min(mayOverlap, duration);
      strokes.add(new Stroke(start, duration, step));
      end = start + duration;
      mayOverlap = waypoint.stops() ? 0 : duration;
      last = next;
    }
  }

  double end() {
    return end;
  }

  /** Sets a target's pose, twist and acceleration to those at a time [s]. */
  void sample(double time, CartesianTarget target) {
    target.restAt(origin);
    for (Stroke stroke : strokes) {
      double u = Math.max(0, Math.min(1, (time - stroke.start) / stroke.duration));
      double share = MinimumJerk.share(u);
      double rate = 30 * u * u * (1 - u) * (1 - u) / stroke.duration;
      double change = 60 * u * (1 - u) * (1 - 2 * u) / (stroke.duration * stroke.duration);
      Poses.move(target.pose(), stroke.step, share, target.pose());
      for (int i = 0; i < 6; i++) {
        target.twist()[i] += rate * stroke.step[i];
        target.acceleration()[i] += change * stroke.step[i];
      }
    }
  }

  private static double[] aim(Pose meant, double spread, RandomGenerator random) {
    double[] miss = new double[6];
    Arrays.setAll(
        miss,
        i ->
            Math.max(-WORST_AIM, Math.min(WORST_AIM, random.nextGaussian()))
                * (i < 3 ? 1 : ANGLE_PER_SPREAD));
    double[] pose = new double[7];
    meant.copyTo(pose, 0);
    Poses.move(pose, miss, spread, pose);
    return pose;
  }
}
