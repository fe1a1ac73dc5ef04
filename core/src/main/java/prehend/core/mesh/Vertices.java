package prehend.core.mesh;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;

/** Gathers a file's distinct vertices, scaled, and refuses too many or absurd ones. */
final class Vertices {
  private static final int MOST = 500_000;
  private static final double FARTHEST_METRES = 1e6;

  private final Path file;
  private final Vec3 scale;
  private final Set<Vec3> points = new LinkedHashSet<>();

  Vertices(Path file, Vec3 scale) {
    this.file = file;
    this.scale = scale;
  }

  void add(double x, double y, double z) {
    Vec3 point = new Vec3(x * scale.x(), y * scale.y(), z * scale.z());
    if (!point.isFinite() || point.norm() > FARTHEST_METRES) {
      throw new InputException(
          file,
          "the vertex (" + x + ", " + y + ", " + z + ") is not within 1000 km of the origin",
          "Check the scale, or export the mesh again");
    }
    if (points.add(point) && points.size() > MOST) {
      throw new InputException(
          file, "has more vertices than the limit of " + MOST, "Use a simpler mesh for collisions");
    }
  }

  List<Vec3> distinct() {
    if (points.isEmpty()) {
      throw new InputException(file, "holds no vertices", "Export the mesh again");
    }
    return List.copyOf(points);
  }
}
