package prehend.control.dmp;

import java.util.Arrays;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;

/**
 * A hand's whole movement as in Kappler 2015 (V-A): the tool's pose in the start frame, the wrench
 * in the axes of the goal frame, and the fingers.
 *
 * @param goal where the demonstrations ended, in the frame of the task
 */
public record HandPrimitive(
    Dmp position, OrientationDmp orientation, Dmp wrench, Dmp fingers, Pose goal) {

  /** Learns the mean of movements with equally many samples, evenly spaced over a duration [s]. */
  public static HandPrimitive fit(List<List<HandState>> movements, double duration, int bases) {
    int count = movements.get(0).size();
    double[][] positions = new double[count][3];
    double[][] wrenches = new double[count][6];
    double[][] fingers = new double[count][movements.get(0).get(0).fingers().length];
    Pose[] path = new Pose[count];
    Pose goal = Pose.IDENTITY;
    double[] values = new double[6];
    for (int seen = 0; seen < movements.size(); seen++) {
      List<HandState> movement = movements.get(seen);
      double share = 1.0 / (seen + 1);
      Pose startFromTask = movement.get(0).pose().inverse();
      Pose end = movement.get(count - 1).pose();
      Pose goalFromTask = new Pose(Vec3.ZERO, end.orientation().inverse());
      goal = goal.interpolate(end, share);
      for (int t = 0; t < count; t++) {
        Pose pose = startFromTask.times(movement.get(t).pose());
        path[t] = seen == 0 ? pose : path[t].interpolate(pose, share);
        path[t].position().copyTo(positions[t], 0);
        movement.get(t).wrench().in(goalFromTask).copyTo(values, 0);
        blend(wrenches[t], values, share);
        blend(fingers[t], movement.get(t).fingers(), share);
      }
    }
    return new HandPrimitive(
        Dmp.fit(positions, duration, bases),
        OrientationDmp.fit(Arrays.stream(path).map(Pose::orientation).toList(), duration, bases),
        Dmp.fit(wrenches, duration, bases),
        Dmp.fit(fingers, duration, bases),
        goal);
  }

  /** [s] */
  public double duration() {
    return position.duration();
  }

  /**
   * Starts at any progress from 0 to 1, without a jump. The run repeats the demonstrated motion
   * from there, until it is given a {@link HandRun#setGoal goal}.
   */
  public HandRun enter(HandState now, double progress) {
    return new HandRun(this, now, progress);
  }

  private static void blend(double[] mean, double[] values, double share) {
    for (int i = 0; i < mean.length; i++) {
      mean[i] += share * (values[i] - mean[i]);
    }
  }
}
