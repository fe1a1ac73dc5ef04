package prehend.worlds.teaching;

import prehend.core.geometry.Pose;

/**
 * A pose that a teacher means to lead the tool to.
 *
 * @param spread the standard deviation of the teacher's aim along each axis [m]; the orientation
 *     varies by 2 rad for each metre of it
 * @param speed the usual mean speed on the way there [m/s]
 * @param stops whether the tool comes to rest there, or else rounds the corner
 */
public record Waypoint(Pose worldFromTool, double spread, double speed, boolean stops) {
  public Waypoint {
    if (!(spread >= 0 && speed > 0)) {
      throw new IllegalArgumentException(
          "spread must be >= 0 [m] and speed > 0 [m/s], got " + spread + " and " + speed);
    }
  }

  /** A pose to pass near, without stopping. */
  public static Waypoint via(Pose worldFromTool, double spread, double speed) {
    return new Waypoint(worldFromTool, spread, speed, false);
  }

  /** A pose to come to rest at. */
  public static Waypoint stop(Pose worldFromTool, double spread, double speed) {
    return new Waypoint(worldFromTool, spread, speed, true);
  }
}
