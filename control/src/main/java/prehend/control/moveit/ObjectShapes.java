package prehend.control.moveit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.io.DataNode;
import prehend.core.io.Names;
import prehend.core.mesh.Meshes;
import prehend.core.urdf.Urdf;

/** The solids of a CollisionObject message, in the frame of its header. */
final class ObjectShapes {
  /** SolidPrimitive numbers its types from 1 in this order. */
  private static final List<String> TYPES = List.of("box", "sphere", "cylinder", "cone");

  private static final List<String> KEYS =
      List.of(
          "header",
          "id",
          "type",
          "pose",
          "primitives",
          "primitive_poses",
          "meshes",
          "mesh_poses",
          "planes",
          "plane_poses",
          "subframe_names",
          "subframe_poses",
          "operation");
  private static final int CONE_SIDES = 64;

  /** A plane becomes a sheet that is wider than any arm is long. */
  private static final Shape SHEET = new Shape.Box(200, 200, 1e-6);

  private ObjectShapes() {}

  static List<Solid> of(DataNode object, Consumer<String> warnings) {
    object.allowOnly(KEYS);
    List<Solid> solids = new ArrayList<>();
    solids.addAll(placed(object, "primitives", "primitive_poses", ObjectShapes::primitive));
    solids.addAll(placed(object, "meshes", "mesh_poses", mesh -> mesh(mesh, warnings)));
    solids.addAll(placed(object, "planes", "plane_poses", ObjectShapes::plane));
    Pose frameFromObject = object.find("pose").map(RosMessages::pose).orElse(Pose.IDENTITY);
    return solids.stream().map(solid -> solid.in(frameFromObject)).toList();
  }

  private static List<Solid> placed(
      DataNode object, String shapesKey, String posesKey, Function<DataNode, List<Solid>> reader) {
    List<DataNode> shapes = object.items(shapesKey);
    boolean atObject = object.items(posesKey).isEmpty() && object.find("pose").isPresent();
    List<DataNode> poses = atObject ? List.of() : RosMessages.matching(object, posesKey, shapesKey);
    List<Solid> solids = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      Pose pose = atObject ? Pose.IDENTITY : RosMessages.pose(poses.get(i));
      reader.apply(shapes.get(i)).forEach(solid -> solids.add(solid.in(pose)));
    }
    return solids;
  }

  private static List<Solid> primitive(DataNode node) {
    DataNode type = node.get("type");
    String name = type.text().toLowerCase(Locale.ROOT);
    Shape shape =
        switch (name) {
          case "box", "1" -> box(sizes(node, 3));
          case "sphere", "2" -> new Shape.Sphere(sizes(node, 1)[0]);
          case "cylinder", "3" -> new Shape.Cylinder(sizes(node, 2)[1], sizes(node, 2)[0]);
          case "cone", "4" -> cone(sizes(node, 2)[1], sizes(node, 2)[0]);
          default ->
              throw type.error(
                  "unknown primitive \"" + type.text() + "\"", Names.suggest(name, TYPES));
        };
    return List.of(Solid.of(shape));
  }

  private static double[] sizes(DataNode primitive, int count) {
    DataNode dimensions = primitive.get("dimensions");
    double[] sizes = dimensions.numbers(count);
    for (double size : sizes) {
      if (size <= 0 || size > RosMessages.LONGEST) {
        throw dimensions.error("a dimension is " + size, "Give metres, above 0 and up to 10 km");
      }
    }
    return sizes;
  }

  private static Shape box(double[] sizes) {
    return new Shape.Box(sizes[0], sizes[1], sizes[2]);
  }

  /** A pyramid that holds the cone. */
  private static Shape cone(double radius, double height) {
    double corner = radius / Math.cos(Math.PI / CONE_SIDES);
    List<Vec3> points = new ArrayList<>(List.of(new Vec3(0, 0, height / 2)));
    for (int side = 0; side < CONE_SIDES; side++) {
      double angle = 2 * Math.PI * side / CONE_SIDES;
      points.add(new Vec3(corner * Math.cos(angle), corner * Math.sin(angle), -height / 2));
    }
    return Meshes.hull(points);
  }

  private static List<Solid> plane(DataNode node) {
    double[] coefficients = node.get("coef").numbers(4);
    Vec3 normal = Vec3.of(coefficients, 0);
    double offset = -coefficients[3] / normal.norm();
    if (!(Math.abs(offset) <= RosMessages.LONGEST) || Double.isInfinite(normal.norm())) {
      throw node.error("this is no plane", "Give a, b, c and d of ax + by + cz + d = 0");
    }
    Vec3 unit = normal.normalized();
    return List.of(
        new Solid(SHEET, new Pose(unit.times(offset), Rotation.between(Vec3.UNIT_Z, unit))));
  }

  /** Each triangle is a solid of its own, so that a shelf or a bin stays hollow. */
  private static List<Solid> mesh(DataNode node, Consumer<String> warnings) {
    if (node.find("resource").isPresent()) {
      return List.of(Solid.of(meshFile(node, warnings)));
    }
    List<Vec3> vertices = node.get("vertices").items().stream().map(RosMessages::point).toList();
    List<Solid> triangles = new ArrayList<>();
    for (DataNode triangle : node.get("triangles").items()) {
      DataNode indices = triangle.isMap() ? triangle.get("vertex_indices") : triangle;
      List<Vec3> corners = new ArrayList<>();
      for (double index : indices.numbers(3)) {
        if (index != (int) index || index < 0 || index >= vertices.size()) {
          throw indices.error(
              "a triangle names a vertex that the mesh does not have",
              "Count its " + vertices.size() + " vertices from 0");
        }
        corners.add(vertices.get((int) index));
      }
      triangles.add(Solid.of(new Shape.Hull(corners, List.of())));
    }
    return triangles;
  }

  private static Shape meshFile(DataNode node, Consumer<String> warnings) {
    DataNode resource = node.get("resource");
    Path file = Urdf.findMesh(resource.text(), node.file(), resource.line(), warnings);
    Vec3 scale = node.find("dimensions").map(RosMessages::point).orElse(new Vec3(1, 1, 1));
    String problem = "a mesh from a file counts as its convex hull";
    warnings.accept(resource.error(problem, "List its triangles to keep it hollow").getMessage());
    return Meshes.read(file, scale);
  }
}
