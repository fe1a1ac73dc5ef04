package prehend.worlds.internal.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.io.DataNode;
import prehend.core.mesh.Meshes;
import prehend.worlds.internal.Bodies;

/** Reads what an object is made of. The first solid is its body, or a tray's floor. */
final class Shapes {
  static final List<String> KINDS = List.of("box", "cylinder", "sphere", "mesh", "tray", "parts");

  private static final List<String> PART_KEYS =
      List.of("box", "cylinder", "sphere", "mesh", "scale", "xyz", "rpy");
  private static final int MOST_PARTS = 200;

  /** [m] */
  private static final double WALL = 0.008;

  private static final double SMALLEST = 1e-4;
  private static final double LARGEST = 20;

  private Shapes() {}

  /** {@code meshes} finds the file that a value names. */
  static List<Solid> read(
      DataNode place, Map<String, DataNode> keys, Function<DataNode, Path> meshes) {
    List<String> given = KINDS.stream().filter(keys::containsKey).toList();
    if (given.size() != 1) {
      throw place.error(
          "this has " + given.size() + " shapes", "Give it one of " + String.join(", ", KINDS));
    }
    if (keys.containsKey("scale") && !given.contains("mesh")) {
      throw keys.get("scale").error("only a mesh has a scale", "Give the sizes in metres");
    }
    DataNode node = keys.getOrDefault(given.get(0), place);
    return switch (given.get(0)) {
      case "tray" -> tray(lengths(node, 3));
      case "parts" -> parts(node, meshes);
      case "mesh" -> List.of(Solid.of(mesh(node, keys, meshes)));
      default -> List.of(Solid.of(primitive(given.get(0), node)));
    };
  }

  /** A fixed pose from the keys {@code xyz} and {@code rpy}, each 0 if absent. */
  static Pose pose(DataNode entry) {
    double[] rpy = entry.find("rpy").map(node -> node.numbers(3)).orElse(new double[3]);
    return new Pose(
        entry.find("xyz").map(node -> Vec3.of(node.numbers(3), 0)).orElse(Vec3.ZERO),
        Rotation.fromRollPitchYaw(rpy[0], rpy[1], rpy[2]));
  }

  /** The height of the surface on which things rest: an object's top, or a tray's floor [m]. */
  static double surface(List<Solid> solids, Pose worldFromObject) {
    return worldFromObject.position().z()
        + Bodies.reach(solids.subList(0, 1), worldFromObject.orientation(), Vec3.UNIT_Z);
  }

  private static Shape primitive(String kind, DataNode node) {
    if (kind.equals("sphere")) {
      return new Shape.Sphere(length(node));
    }
    double[] size = lengths(node, kind.equals("box") ? 3 : 2);
    return size.length == 3
        ? new Shape.Box(size[0], size[1], size[2])
        : new Shape.Cylinder(size[0], size[1]);
  }

  /** The hull, with the middle of its bounding box as the origin, as a primitive has. */
  private static Shape mesh(
      DataNode node, Map<String, DataNode> keys, Function<DataNode, Path> meshes) {
    Path file = meshes.apply(node);
    double scale = keys.containsKey("scale") ? keys.get("scale").positive() : 1;
    Shape.Hull hull = Meshes.read(file, new Vec3(scale, scale, scale));
    Vec3 middle = Vec3.ZERO;
    for (Vec3 axis : List.of(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z)) {
      middle = middle.plus(axis.times((hull.extent(axis) - hull.extent(axis.times(-1))) / 2));
    }
    Vec3 shift = middle;
    Shape centred = Meshes.hull(hull.vertices().stream().map(v -> v.minus(shift)).toList());
    if (centred.boundingRadius() > LARGEST / 2) {
      throw node.error(
          "this mesh is over 20 m across", "If it is in millimetres, add scale: 0.001");
    }
    return centred;
  }

  private static List<Solid> tray(double[] size) {
    List<Solid> solids = new ArrayList<>(List.of(Solid.of(new Shape.Box(size[0], size[1], WALL))));
    Shape end = new Shape.Box(WALL, size[1] + 2 * WALL, size[2] + WALL);
    Shape side = new Shape.Box(size[0], WALL, size[2] + WALL);
    for (int sign : new int[] {-1, 1}) {
      solids.add(new Solid(end, Pose.at(sign * (size[0] + WALL) / 2, 0, size[2] / 2)));
      solids.add(new Solid(side, Pose.at(0, sign * (size[1] + WALL) / 2, size[2] / 2)));
    }
    return solids;
  }

  private static List<Solid> parts(DataNode list, Function<DataNode, Path> meshes) {
    if (list.items().isEmpty() || list.items().size() > MOST_PARTS) {
      throw list.error("there are " + list.items().size() + " parts", "Give 1 to " + MOST_PARTS);
    }
    return list.items().stream()
        .map(part -> read(part, part.allowOnly(PART_KEYS).entries(), meshes).get(0).in(pose(part)))
        .toList();
  }

  private static double[] lengths(DataNode list, int count) {
    double[] lengths = list.numbers(count);
    Arrays.setAll(lengths, i -> length(list.items().get(i)));
    return lengths;
  }

  private static double length(DataNode node) {
    if (node.number() < SMALLEST || node.number() > LARGEST) {
      throw node.error(node.text() + " cannot be a size", "Give 0.0001 to 20, in metres");
    }
    return node.number();
  }
}
