package prehend.core.mesh;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;
import prehend.core.internal.xml.XmlElement;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;

/** Turns meshes into convex shapes. A flat, straight or point-like one is made 0.1 mm thick. */
public final class Meshes {
  private static final int LIMIT_MEBIBYTES = 64;
  private static final String LFS_POINTER = "version https://git-lfs";

  private Meshes() {}

  /** The hull of an STL, OBJ or COLLADA file, whose coordinates are multiplied by the scale. */
  public static Shape.Hull read(Path file, Vec3 scale) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    Vertices vertices = new Vertices(file, scale);
    switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "stl" -> Stl.read(file, bytes(file), vertices);
      case "obj" -> Obj.read(file, InputFiles.decode(bytes(file)), vertices);
      case "dae" -> Collada.read(XmlElement.parse(file, InputFiles.decode(bytes(file))), vertices);
      default ->
          throw new InputException(
              file, "this kind of mesh is not supported", "Convert it to .stl, .obj or .dae");
    }
    return hull(vertices.distinct());
  }

  /** The smallest convex shape that holds these points, of which there must be at least one. */
  public static Shape.Hull hull(List<Vec3> points) {
    if (points.isEmpty() || !points.stream().allMatch(Vec3::isFinite)) {
      throw new IllegalArgumentException("a hull needs one or more points, all finite");
    }
    return ConvexHull.of(points);
  }

  private static byte[] bytes(Path file) {
    byte[] bytes = InputFiles.readBytes(file, LIMIT_MEBIBYTES);
    int length = Math.min(bytes.length, LFS_POINTER.length());
    if (new String(bytes, 0, length, StandardCharsets.US_ASCII).equals(LFS_POINTER)) {
      throw new InputException(file, "this is a Git LFS pointer, not a mesh", "Run: git lfs pull");
    }
    return bytes;
  }
}
