package prehend.core.sensor;

import java.util.List;
import java.util.Optional;
import prehend.core.geometry.Pose;
import prehend.core.robot.Observation;
import prehend.core.robot.Sensor;

/**
 * Reports where named objects are, as motion capture does. Its values are x, y, z, qw, qx, qy and
 * qz in the world for each object, and NaN for one that it does not see.
 */
public record PoseTracker(String name, List<String> objects, double rate) implements Sensor {
  public PoseTracker {
    objects = List.copyOf(objects);
  }

  @Override
  public int size() {
    return 7 * objects.size();
  }

  /** An object's pose in the world, if it is seen. */
  public Optional<Pose> pose(Observation observation, String object) {
    double[] values = observation.reading(this).values();
    int offset = 7 * objects.indexOf(object);
    return offset < 0 || Double.isNaN(values[offset])
        ? Optional.empty()
        : Optional.of(Pose.of(values, offset));
  }
}
