package prehend.core.sensor;

import java.util.List;
import prehend.core.robot.Sensor;

/**
 * Two cameras with a detector for markers. For each marker the values are its column and row in the
 * left picture and then in the right, and NaN in a picture that does not show it.
 */
public record FiducialCameras(
    String name, Camera left, Camera right, List<Marker> markers, double rate) implements Sensor {
  public static final int VALUES_PER_MARKER = 4;

  public FiducialCameras {
    markers = List.copyOf(markers);
  }

  @Override
  public int size() {
    return VALUES_PER_MARKER * markers.size();
  }
}
