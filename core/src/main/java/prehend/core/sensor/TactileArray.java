package prehend.core.sensor;

import prehend.core.geometry.Pose;
import prehend.core.robot.Observation;
import prehend.core.robot.Sensor;

/**
 * A flat grid of pressure cells on a link. Its values are the cells' normal forces [N], row by row.
 *
 * @param linkFromPad the middle of the pad's surface: z points out of it, rows follow one another
 *     along x and columns along y
 * @param pitch the distance between cells [m]
 */
public record TactileArray(
    String name, String link, Pose linkFromPad, int rows, int columns, double pitch, double rate)
    implements Sensor {
  @Override
  public int size() {
    return rows * columns;
  }

  /** The normal force on the whole pad [N]. */
  public double force(Observation observation) {
    double sum = 0;
    for (double cell : observation.reading(this).values()) {
      sum += cell;
    }
    return sum;
  }
}
