package prehend.core.mesh;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrix4x4;
import org.ejml.dense.fixed.CommonOps_DDF4;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Transform;
import prehend.core.geometry.Vec3;
import prehend.core.internal.xml.XmlElement;
import prehend.core.io.Names;

/**
 * The vertices of a COLLADA scene, placed by its nodes and scaled by its unit. As in ROS, the up
 * axis turns nothing: published robots declare Y_UP and mean the coordinates as they stand.
 */
final class Collada {
  private static final int DEEPEST = 100;

  /** Bounds the work, since nodes that instance one another multiply it. */
  private static final int MOST_STEPS = 5_000_000;

  private final Map<String, Map<String, XmlElement>> byTagAndId = new LinkedHashMap<>();
  private final Vertices vertices;
  private long steps;

  private Collada(XmlElement root, Vertices vertices) {
    this.vertices = vertices;
    root.tree().forEach(e -> e.attribute("id").ifPresent(id -> all(e.name()).putIfAbsent(id, e)));
  }

  static void read(XmlElement root, Vertices vertices) {
    if (!root.name().equals("COLLADA")) {
      throw root.error("this is not COLLADA", "Check that it is the right file");
    }
    Collada reader = new Collada(root, vertices);
    double unit = metresPerUnit(root);
    DMatrix4x4 metresFromFile = scaling(unit, unit, unit);
    Optional<XmlElement> scene =
        root.child("scene")
            .flatMap(element -> element.child("instance_visual_scene"))
            .map(instance -> reader.target(instance, "url", "visual_scene"))
            .or(() -> root.tree().filter(e -> e.name().equals("visual_scene")).findFirst());
    if (scene.isPresent()) {
      reader.visit(scene.get(), metresFromFile, 0);
    } else {
      reader.all("geometry").values().forEach(geometry -> reader.add(geometry, metresFromFile));
    }
  }

  private static double metresPerUnit(XmlElement root) {
    XmlElement unit = root.child("asset").flatMap(asset -> asset.child("unit")).orElse(root);
    double metres =
        new Words(root.file(), unit.line(), unit.attribute("meter").orElse("1")).number();
    if (metres <= 0) {
      throw unit.error("the unit is not positive", "For millimetres write meter=\"0.001\"");
    }
    return metres;
  }

  private void visit(XmlElement node, DMatrix4x4 outer, int depth) {
    if (depth > DEEPEST) {
      throw node.error(
          "nodes nest deeper than the limit of " + DEEPEST, "Remove the loop of nodes");
    }
    spend(node, 1 + node.children().size());
    DMatrix4x4 placed = outer.copy();
    for (XmlElement child : node.children()) {
      transform(child).ifPresent(step -> CommonOps_DDF4.mult(placed.copy(), step, placed));
    }
    for (XmlElement child : node.children()) {
      switch (child.name()) {
        case "node" -> visit(child, placed, depth + 1);
        case "instance_node" -> visit(target(child, "url", "node"), placed, depth + 1);
        case "instance_geometry" -> add(target(child, "url", "geometry"), placed);
        case "instance_controller", "skew", "lookat" -> requireNoGeometry(node, child);
        default -> {}
      }
    }
  }

  /** Cameras and lights may be placed by any means. */
  private static void requireNoGeometry(XmlElement node, XmlElement unsupported) {
    if (node.children("instance_camera").isEmpty() && node.children("instance_light").isEmpty()) {
      throw unsupported.error(
          "<" + unsupported.name() + "> is not supported", "Export a static mesh, or use STL");
    }
  }

  private Optional<DMatrix4x4> transform(XmlElement element) {
    DMatrix4x4 step = scaling(1, 1, 1);
    switch (element.name()) {
      case "matrix" -> step.setTo(0, numbers(element, 16));
      case "scale" -> {
        double[] factors = numbers(element, 3);
        step = scaling(factors[0], factors[1], factors[2]);
      }
      case "translate" -> step = rigid(Pose.at(Vec3.of(numbers(element, 3), 0)));
      case "rotate" -> {
        double[] turn = numbers(element, 4);
        Vec3 axis = Vec3.of(turn, 0).normalized();
        step = rigid(new Pose(Vec3.ZERO, Rotation.fromVector(axis.times(Math.toRadians(turn[3])))));
      }
      default -> {
        return Optional.empty();
      }
    }
    return Optional.of(step);
  }

  private void add(XmlElement geometry, DMatrix4x4 m) {
    XmlElement mesh = geometry.requiredChild("mesh");
    XmlElement list = mesh.requiredChild("vertices");
    XmlElement source =
        list.children("input").stream()
            .filter(input -> input.attribute("semantic").orElse("").equals("POSITION"))
            .map(input -> target(input, "source", "source"))
            .findFirst()
            .orElseThrow(() -> list.error("<vertices> has no POSITION", "Export the mesh again"));
    XmlElement accessor = source.requiredChild("technique_common").requiredChild("accessor");
    double[] values = numbers(source.requiredChild("float_array"));
    long stride = count(accessor, "stride", 3);
    long offset = count(accessor, "offset", 0);
    long end = offset + stride * count(accessor, "count", 0);
    if (stride < 3 || end - stride + 3 > values.length) {
      throw accessor.error(
          "<accessor> does not fit the " + values.length + " numbers of its array",
          "Export the mesh again");
    }
    spend(
        geometry,
        List.of(geometry, mesh, list, source).stream().mapToInt(e -> e.children().size()).sum());
    for (long at = offset; at < end; at += stride) {
      Vec3 p = Vec3.of(values, (int) at);
      vertices.add(
          m.a11 * p.x() + m.a12 * p.y() + m.a13 * p.z() + m.a14,
          m.a21 * p.x() + m.a22 * p.y() + m.a23 * p.z() + m.a24,
          m.a31 * p.x() + m.a32 * p.y() + m.a33 * p.z() + m.a34);
    }
  }

  private XmlElement target(XmlElement reference, String attribute, String tag) {
    String id = reference.requiredAttribute(attribute).replaceFirst("^#", "");
    XmlElement found = all(tag).get(id);
    if (found == null) {
      throw reference.error(
          "this file has no <" + tag + "> \"" + id + "\"", Names.suggest(id, all(tag).keySet()));
    }
    return found;
  }

  private Map<String, XmlElement> all(String tag) {
    return byTagAndId.computeIfAbsent(tag, unseen -> new LinkedHashMap<>());
  }

  private static int count(XmlElement element, String attribute, int byDefault) {
    String text = element.attribute(attribute).orElse("" + byDefault);
    if (!text.matches("\\d{1,9}")) {
      throw element.error(attribute + "=\"" + text + "\" is no count", "Export the mesh again");
    }
    return Integer.parseInt(text);
  }

  private double[] numbers(XmlElement element, int count) {
    double[] values = numbers(element);
    if (values.length != count) {
      throw element.error(
          "<" + element.name() + "> has " + values.length + " numbers", "Give it " + count);
    }
    return values;
  }

  private double[] numbers(XmlElement element) {
    DoubleStream.Builder values = DoubleStream.builder();
    Words words = new Words(element.file(), element.line(), element.text());
    while (words.hasNext()) {
      spend(element, 1);
      values.add(words.number());
    }
    return values.build().toArray();
  }

  private void spend(XmlElement element, int amount) {
    steps += amount;
    if (steps > MOST_STEPS) {
      throw element.error(
          "the scene has more nodes and numbers than the limit of " + MOST_STEPS,
          "Use a simpler mesh for collisions");
    }
  }

  private static DMatrix4x4 scaling(double x, double y, double z) {
    return new DMatrix4x4(x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1);
  }

  private static DMatrix4x4 rigid(Pose pose) {
    Transform transform = Transform.of(pose);
    DMatrix4x4 matrix =
        new DMatrix4x4(
            0, 0, 0, transform.x(), 0, 0, 0, transform.y(), 0, 0, 0, transform.z(), 0, 0, 0, 1);
    for (int entry = 0; entry < 9; entry++) {
      matrix.set(entry / 3, entry % 3, transform.rotation(entry / 3, entry % 3));
    }
    return matrix;
  }
}
