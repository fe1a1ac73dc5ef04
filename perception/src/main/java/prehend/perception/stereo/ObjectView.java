package prehend.perception.stereo;

import java.util.ArrayList;
import java.util.List;
import prehend.core.geometry.Vec3;
import prehend.core.sensor.Camera;
import prehend.core.sensor.Distortion;
import prehend.core.sensor.GreyImage;

/**
 * A picture of one object, to learn its looks from. It should show the object about as large as it
 * will appear.
 *
 * @param camera placed in the object's frame
 */
public record ObjectView(GreyImage image, Camera camera, Distortion lens) {
  /** The 26 ways from a cube's middle to its faces, edges and corners: enough for any pose. */
  public static List<Vec3> allRound() {
    List<Vec3> directions = new ArrayList<>();
    for (int x = -1; x <= 1; x++) {
      for (int y = -1; y <= 1; y++) {
        for (int z = -1; z <= 1; z++) {
          directions.add(new Vec3(x, y, z).normalized());
        }
      }
    }
    directions.remove(Vec3.ZERO);
    return List.copyOf(directions);
  }
}
