package prehend.viewer.internal;

import java.util.ArrayList;
import java.util.List;
import prehend.core.geometry.Vec3;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;
import prehend.core.sensor.TactileArray;

/**
 * A tactile sensor as a grid to draw.
 *
 * @param cells where they lie on the link, row by row; none if that is unknown
 */
record Pad(Sensor sensor, String link, int rows, int columns, List<Vec3> cells) {
  static List<Pad> of(RobotDescription robot) {
    return robot.sensors(TactileArray.class).stream().map(Pad::of).toList();
  }

  private static Pad of(TactileArray array) {
    List<Vec3> cells = new ArrayList<>();
    for (int row = 0; row < array.rows(); row++) {
      for (int column = 0; column < array.columns(); column++) {
        Vec3 inPad =
            new Vec3(row - (array.rows() - 1) / 2.0, column - (array.columns() - 1) / 2.0, 0);
        cells.add(array.linkFromPad().transform(inPad.times(array.pitch())));
      }
    }
    return new Pad(array, array.link(), array.rows(), array.columns(), cells);
  }
}
