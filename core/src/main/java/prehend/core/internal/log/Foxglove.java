package prehend.core.internal.log;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.internal.log.Scenery.Prop;
import prehend.core.sensor.ImageSensor;

/** Messages in the schemas that Foxglove draws. */
final class Foxglove {
  private static final String WORLD = "world";
  private static final String POSITION = "position";
  private static final String ORIENTATION = "orientation";

  /** {@code foxglove.LogLevel.INFO}. */
  private static final String INFO = "2";

  private Foxglove() {}

  /** A frame for each prop, under its own name unless that is taken. */
  static List<String> frames(List<Prop> props) {
    Set<String> frames = new LinkedHashSet<>(List.of(WORLD));
    for (Prop prop : props) {
      String name = prop.name();
      while (!frames.add(name)) {
        name += "_";
      }
    }
    return frames.stream().skip(1).toList();
  }

  /** One item of a {@code foxglove.FrameTransforms}. */
  static void transform(double time, String frame, Pose worldFromFrame, JsonText out) {
    out.comma().raw("{").timestamp(time).key("parent_frame_id").string(WORLD);
    out.key("child_frame_id")
        .string(frame)
        .pose("translation", "rotation", worldFromFrame)
        .raw("}");
  }

  static Pose readTransform(JsonNode transform) {
    JsonNode turn = transform.path("rotation");
    return new Pose(
        readVector(transform.path("translation")),
        new Rotation(
            turn.path("w").asDouble(),
            turn.path("x").asDouble(),
            turn.path("y").asDouble(),
            turn.path("z").asDouble()));
  }

  /** A {@code foxglove.PosesInFrame} of poses in the world. */
  static JsonText poses(double time, List<Pose> poses, JsonText out) {
    out.raw("{").timestamp(time).key("frame_id").string(WORLD).key("poses").raw("[");
    poses.forEach(pose -> out.comma().raw("{").pose(POSITION, ORIENTATION, pose).raw("}"));
    return out.raw("]}");
  }

  static List<Vec3> readPath(JsonNode message) {
    return message.findValues(POSITION).stream().map(Foxglove::readVector).toList();
  }

  private static Vec3 readVector(JsonNode at) {
    return new Vec3(at.path("x").asDouble(), at.path("y").asDouble(), at.path("z").asDouble());
  }

  /** A {@code foxglove.Log}. */
  static JsonText line(double time, String name, String text, JsonText out) {
    out.raw("{").timestamp(time).key("level").raw(INFO).key("name").string(name);
    return out.key("message").string(text).raw(",\"file\":\"\",\"line\":0}");
  }

  /** A {@code foxglove.RawImage}. */
  static JsonText image(ImageSensor camera, double time, double[] values, JsonText out) {
    out.raw("{").timestamp(time).key("frame_id").string(camera.name());
    out.key("width").raw("" + camera.imageWidth()).key("height").raw("" + camera.imageHeight());
    out.key("encoding").string("rgb8").key("step").raw("" + 3 * camera.imageWidth());
    String data = Base64.getEncoder().encodeToString(camera.rgb(values));
    return out.key("data").raw("\"").raw(data).raw("\"}");
  }

  /** A {@code foxglove.SceneUpdate} whose shapes follow their props' frames. */
  static JsonText scene(List<Prop> props, JsonText out) {
    List<String> frames = frames(props);
    out.raw("{\"deletions\":[],\"entities\":[");
    for (int i = 0; i < props.size(); i++) {
      out.comma().raw("{").timestamp(0).key("frame_id").string(frames.get(i));
      out.key("id").string(frames.get(i)).key("frame_locked").raw("true");
      out.key("lifetime").raw("{\"sec\":0,\"nsec\":0}");
      for (String kind : List.of("cubes", "spheres", "cylinders", "triangles")) {
        out.key(kind).raw("[");
        for (Solid solid : props.get(i).solids().stream().flatMap(Foxglove::parts).toList()) {
          if (kind(solid.shape()).equals(kind)) {
            primitive(solid, props.get(i).colour(), out);
          }
        }
        out.raw("]");
      }
      out.raw(",\"metadata\":[],\"arrows\":[],\"lines\":[],\"texts\":[],\"models\":[]}");
    }
    return out.raw("]}");
  }

  /** Foxglove has no capsule. */
  private static Stream<Solid> parts(Solid solid) {
    if (!(solid.shape() instanceof Shape.Capsule capsule)) {
      return Stream.of(solid);
    }
    Shape end = new Shape.Sphere(capsule.radius());
    return Stream.of(
            Solid.of(new Shape.Cylinder(capsule.radius(), capsule.length())),
            new Solid(end, Pose.at(0, 0, capsule.length() / 2)),
            new Solid(end, Pose.at(0, 0, -capsule.length() / 2)))
        .map(part -> part.in(solid.ownerFromShape()));
  }

  private static String kind(Shape shape) {
    if (shape instanceof Shape.Box) {
      return "cubes";
    }
    if (shape instanceof Shape.Sphere) {
      return "spheres";
    }
    return shape instanceof Shape.Cylinder ? "cylinders" : "triangles";
  }

  private static void primitive(Solid solid, int colour, JsonText out) {
    out.comma().raw("{\"pose\":{").pose(POSITION, ORIENTATION, solid.ownerFromShape()).raw("}");
    out.key("color").raw("{\"r\":").number((colour >> 16 & 0xFF) / 255.0);
    out.key("g").number((colour >> 8 & 0xFF) / 255.0).key("b").number((colour & 0xFF) / 255.0);
    out.raw(",\"a\":1}");
    Shape shape = solid.shape();
    if (shape instanceof Shape.Hull hull) {
      out.key("points").raw("[");
      hull.vertices().forEach(point -> out.comma().vector(point.x(), point.y(), point.z()));
      out.raw("],\"colors\":[],\"indices\":[");
      hull.faces().forEach(face -> out.comma().raw(face.a() + "," + face.b() + "," + face.c()));
      out.raw("]");
    } else {
      out.key("size")
          .vector(
              2 * shape.extent(Vec3.UNIT_X),
              2 * shape.extent(Vec3.UNIT_Y),
              2 * shape.extent(Vec3.UNIT_Z));
    }
    out.raw(shape instanceof Shape.Cylinder ? ",\"bottom_scale\":1,\"top_scale\":1}" : "}");
  }
}
