package prehend.perception.tracking;

import java.util.ArrayDeque;
import java.util.Deque;
import prehend.core.geometry.Pose;
import prehend.core.robot.Observation;

/** The recent past, so that a late picture is compared with what was believed when it was taken. */
final class Guesses {
  private static final double KEPT_SECONDS = 1;

  /** A pose and the robot's joint positions at a time. */
  @SuppressWarnings("ArrayRecordComponent")
  record Guess(double time, Pose pose, double[] joints) {}

  private final Deque<Guess> newestFirst = new ArrayDeque<>();

  void add(Observation observation, Pose pose) {
    newestFirst.addFirst(new Guess(observation.time(), pose, observation.positions().clone()));
    while (newestFirst.getLast().time < observation.time() - KEPT_SECONDS) {
      newestFirst.removeLast();
    }
  }

  /** Interpolates; before the oldest guess or after the newest, it is that one. */
  Guess at(double time) {
    Guess later = newestFirst.getFirst();
    for (Guess earlier : newestFirst) {
      if (earlier.time <= time) {
        return later.time <= time ? later : between(earlier, later, time);
      }
      later = earlier;
    }
    return later;
  }

  private static Guess between(Guess earlier, Guess later, double time) {
    double share = (time - earlier.time) / (later.time - earlier.time);
    double[] joints = earlier.joints.clone();
    for (int i = 0; i < joints.length; i++) {
      joints[i] += share * (later.joints[i] - joints[i]);
    }
    return new Guess(time, earlier.pose.interpolate(later.pose, share), joints);
  }
}
