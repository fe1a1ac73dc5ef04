package prehend.core.internal.log;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import prehend.core.internal.Records;
import prehend.core.io.DataNode;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;

/** Robots and sensors in the JSON of a log's header, for other files that must describe them. */
public final class DescriptionText {
  /** The most values that a file's sensors may have in a reading. */
  public static final int MOST_VALUES = 1 << 24;

  /** [Hz] */
  private static final int TOP_RATE = 10_000;

  static final String OWN_KINDS = "prehend.core.sensor.";
  private static final ObjectMapper STRICT =
      Descriptions.JSON
          .copy()
          .enable(
              DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
              DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

  private DescriptionText() {}

  /** A whole description, on one line. */
  public static String of(RobotDescription robot) {
    try {
      return Descriptions.write(robot);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("robot " + robot.name() + " cannot be described", e);
    }
  }

  /** Reads what {@link #of} wrote. */
  public static RobotDescription robot(DataNode text) {
    String json = text.text();
    try {
      return Descriptions.read(json);
    } catch (JsonProcessingException | RuntimeException e) {
      throw text.error("this describes no robot", "Copy the description again, unchanged");
    }
  }

  /** The name of a sensor's record: short for Prehend's own, and otherwise with its package. */
  public static String kind(Sensor sensor) {
    return sensor.getClass().getName().replace(OWN_KINDS, "");
  }

  /** The components of a sensor's record, but for its name, on one line. */
  public static String fields(Sensor sensor) {
    ObjectNode fields = Descriptions.JSON.valueToTree(sensor);
    fields.remove("name");
    return fields.toString();
  }

  /** Builds a sensor from a file's values for its {@link #kind} and {@link #fields}. */
  public static Sensor sensor(String name, DataNode kind, DataNode fields) {
    String className = kind.text().contains(".") ? kind.text() : OWN_KINDS + kind.text();
    Class<? extends Sensor> type =
        Descriptions.sensorRecord(className)
            .orElseThrow(
                () ->
                    kind.error(
                        "unknown kind of sensor \"" + kind.text() + "\"",
                        "Name a record of prehend.core.sensor, such as PoseTracker, or one of your own with its package"));
    List<String> components =
        Arrays.stream(type.getRecordComponents()).map(part -> part.getName()).toList();
    List<String> wanted = components.stream().filter(part -> !part.equals("name")).toList();
    fields.allowOnly(wanted);
    ObjectNode json = STRICT.createObjectNode();
    wanted.forEach(part -> json.set(part, tree(fields.get(part))));
    if (components.contains("name")) {
      json.put("name", name);
    }
    try {
      return withinLimits(Records.requireWhole(STRICT.treeToValue(json, type)), fields);
    } catch (JsonProcessingException | IllegalArgumentException e) {
      throw fields.error(
          "these are not the fields of a " + kind.text() + " (" + reason(e) + ")",
          "Compare them with a robot file that prehend emulate ros writes");
    }
  }

  private static Sensor withinLimits(Sensor sensor, DataNode fields) {
    if (sensor.size() < 1 || sensor.size() > MOST_VALUES) {
      throw fields.error(
          "sensor \"" + sensor.name() + "\" would have " + sensor.size() + " values",
          "Give it from 1 to " + MOST_VALUES);
    }
    if (!(sensor.rate() >= 0 && sensor.rate() <= TOP_RATE)) {
      throw fields.error(
          "sensor \"" + sensor.name() + "\" cannot have this rate",
          "Give up to " + TOP_RATE + " Hz, or 0 if it reads on demand");
    }
    return sensor;
  }

  private static String reason(Exception error) {
    if (Objects.requireNonNullElse(error.getCause(), error)
            instanceof IllegalArgumentException refusal
        && !(refusal instanceof NumberFormatException)) {
      return String.valueOf(refusal.getMessage());
    }
    List<String> path =
        error instanceof JsonMappingException placed
            ? placed.getPath().stream()
                .map(step -> step.getFieldName())
                .filter(Objects::nonNull)
                .toList()
            : List.of();
    return "see " + String.join(".", path);
  }

  /** Scalars stay text, which the record's own types then read. */
  private static JsonNode tree(DataNode node) {
    if (node.isMap()) {
      ObjectNode map = STRICT.createObjectNode();
      node.keys().forEach(key -> map.set(key, tree(node.get(key))));
      return map;
    } else if (node.isList()) {
      return STRICT
          .createArrayNode()
          .addAll(node.items().stream().map(DescriptionText::tree).toList());
    }
    return STRICT.getNodeFactory().textNode(node.text());
  }
}
