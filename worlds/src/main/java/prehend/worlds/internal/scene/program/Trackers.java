package prehend.worlds.internal.scene.program;

import java.util.Collection;
import prehend.core.io.InputException;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.PoseTracker;
import prehend.perception.ObjectFinder;
import prehend.perception.TrackerFinder;

/** How the program of a scene file finds its objects. */
public final class Trackers {
  /** The name of the pose tracker that it looks for. */
  public static final String NAME = "tracker";

  private Trackers() {}

  /** Refuses a robot whose tracker does not see all of these objects. */
  static ObjectFinder seeing(RobotDescription robot, Collection<String> objects) {
    PoseTracker tracker = robot.sensor(NAME, PoseTracker.class);
    for (String object : objects) {
      if (!tracker.objects().contains(object)) {
        throw new InputException(
            "the sensor \"" + NAME + "\" does not see \"" + object + "\"",
            "Add it to the sensor's objects");
      }
    }
    return new TrackerFinder(tracker);
  }
}
