package prehend.core.internal.log;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.internal.Records;
import prehend.core.internal.log.Scenery.Prop;
import prehend.core.io.InputException;
import prehend.core.model.Inertia;
import prehend.core.model.Joint;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;

/** A robot's description as JSON that reads back bit for bit, so that a log needs no other file. */
final class Descriptions {
  static final ObjectMapper JSON =
      new ObjectMapper()
          .addMixIn(Shape.class, ShapeKinds.class)
          .setVisibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private static final double SHORTEST_PERIOD = 1e-6;
  private static final int MOST_SENSOR_VALUES = 1 << 24;

  private Descriptions() {}

  static List<Prop> props(String json) throws JsonProcessingException {
    List<Prop> props = List.of(Records.requireWhole(JSON.readValue(json, Prop[].class)));
    props.forEach(prop -> checkFaces(prop.solids()));
    return props;
  }

  static String write(RobotDescription robot) throws JsonProcessingException {
    RobotModel model = robot.model();
    return JSON.writeValueAsString(
        new RobotData(
            robot.name(),
            robot.period(),
            robot.groups().stream().map(GroupData::of).toList(),
            robot.sensors().stream().map(SensorData::of).toList(),
            model.name(),
            model.links().stream().map(LinkData::of).toList(),
            model.joints()));
  }

  static RobotDescription read(String json) throws JsonProcessingException {
    RobotData data =
        Records.requireWhole(JSON.readValue(json, RobotData.class), Joint.Limits.class);
    data.check();
    List<Sensor> sensors = data.sensors.stream().map(SensorData::sensor).toList();
    require(
        sensors.stream().mapToLong(sensor -> Integer.toUnsignedLong(sensor.size())).sum()
            <= MOST_SENSOR_VALUES,
        "sensor");
    return new RobotDescription(
        data.name,
        new RobotModel(data.model, data.links.stream().map(LinkData::link).toList(), data.joints),
        data.period,
        data.groups.stream().map(GroupData::group).toList(),
        sensors);
  }

  /** A file may name any class, so only records that are sensors are built. */
  static Optional<Class<? extends Sensor>> sensorRecord(String className) {
    try {
      Class<?> type = Class.forName(className, false, Descriptions.class.getClassLoader());
      return type.isRecord() && Sensor.class.isAssignableFrom(type)
          ? Optional.of(type.asSubclass(Sensor.class))
          : Optional.empty();
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      return Optional.empty();
    }
  }

  private static void checkFaces(List<Solid> solids) {
    for (Solid solid : solids) {
      if (solid.shape() instanceof Shape.Hull hull) {
        require(
            !hull.vertices().isEmpty()
                && hull.faces().stream()
                    .flatMapToInt(face -> IntStream.of(face.a(), face.b(), face.c()))
                    .allMatch(corner -> corner >= 0 && corner < hull.vertices().size()),
            "hull");
      }
    }
  }

  private static void require(boolean sound, String what) {
    if (!sound) {
      throw new IllegalArgumentException("a " + what + " is out of range");
    }
  }

  private record RobotData(
      String name,
      double period,
      List<GroupData> groups,
      List<SensorData> sensors,
      String model,
      List<LinkData> links,
      List<Joint> joints) {
    void check() {
      long dofs = joints.stream().filter(Joint::isIndependent).count();
      require(period >= SHORTEST_PERIOD, "period");
      require(
          groups.stream().flatMap(g -> g.dofs.stream()).allMatch(d -> d >= 0 && d < dofs), "group");
      links.forEach(link -> checkFaces(link.solids));
    }
  }

  /** The modes are sorted, since a set's order changes from run to run. */
  private record GroupData(String name, List<Integer> dofs, List<CommandMode> modes, double rate) {
    static GroupData of(JointGroup group) {
      return new GroupData(
          group.name(), group.dofs(), group.modes().stream().sorted().toList(), group.rate());
    }

    JointGroup group() {
      return new JointGroup(name, dofs, Set.copyOf(modes), rate);
    }
  }

  /** A link whose mesh is missing has no solids here; a program that needed them never started. */
  record LinkData(String name, Inertia inertia, List<Solid> solids) {
    static LinkData of(Link link) {
      try {
        return new LinkData(link.name(), link.inertia(), link.solids());
      } catch (InputException missingMesh) {
        return new LinkData(link.name(), link.inertia(), List.of());
      }
    }

    Link link() {
      return new Link(name, inertia, () -> solids);
    }
  }

  private record SensorData(String name, int size, double rate, String kind, JsonNode fields) {
    static SensorData of(Sensor sensor) {
      JsonNode fields = sensor instanceof Record ? JSON.valueToTree(sensor) : JSON.nullNode();
      return new SensorData(
          sensor.name(), sensor.size(), sensor.rate(), sensor.getClass().getName(), fields);
    }

    Sensor sensor() {
      Sensor plain = new UnknownSensor(name, size, rate);
      try {
        Optional<Class<? extends Sensor>> type = sensorRecord(kind);
        Sensor sensor = type.isPresent() ? JSON.treeToValue(fields, type.get()) : plain;
        // A kind from elsewhere may have its own use for null or infinity.
        return kind.startsWith(DescriptionText.OWN_KINDS) ? Records.requireWhole(sensor) : sensor;
      } catch (JsonProcessingException e) {
        return plain;
      }
    }
  }

  /** Stands for a kind of sensor that is not on the class path; its readings are still there. */
  private record UnknownSensor(String name, int size, double rate) implements Sensor {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(name = "box", value = Shape.Box.class),
    @JsonSubTypes.Type(name = "sphere", value = Shape.Sphere.class),
    @JsonSubTypes.Type(name = "cylinder", value = Shape.Cylinder.class),
    @JsonSubTypes.Type(name = "capsule", value = Shape.Capsule.class),
    @JsonSubTypes.Type(name = "hull", value = Shape.Hull.class)
  })
  private interface ShapeKinds {}
}
