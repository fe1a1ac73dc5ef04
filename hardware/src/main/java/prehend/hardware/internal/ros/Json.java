package prehend.hardware.internal.ros;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Base64;
import java.util.Optional;
import prehend.core.io.DataNode;

/** JSON as rosbridge writes it, where a number that is not finite becomes null or a bare NaN. */
final class Json {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private Json() {}

  static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  static ObjectNode op(String op) {
    return object().put("op", op);
  }

  static ObjectNode publish(String topic, JsonNode message) {
    return op("publish").put("topic", topic).set("msg", message);
  }

  /** An operation, or nothing if the text is not one. */
  static Optional<JsonNode> parse(String text) {
    try {
      return Optional.of(MAPPER.readTree(text)).filter(tree -> tree.has("op"));
    } catch (JsonProcessingException unreadable) {
      return Optional.empty();
    }
  }

  static String text(JsonNode tree) {
    try {
      return MAPPER.writeValueAsString(tree);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  /** NaN, never 0, for whatever is not a finite number. */
  static double number(JsonNode node) {
    return node.isNumber() && Math.abs(node.doubleValue()) <= DataNode.LARGEST
        ? node.doubleValue()
        : Double.NaN;
  }

  static ArrayNode array(double... values) {
    ArrayNode array = MAPPER.getNodeFactory().arrayNode(values.length);
    for (double value : values) {
      array.add(Double.isFinite(value) ? array.numberNode(value) : array.nullNode());
    }
    return array;
  }

  /** Reads an object's members, whose names are single letters such as "xyz", in that order. */
  static void read(JsonNode node, String letters, double[] values, int offset) {
    for (int i = 0; i < letters.length(); i++) {
      values[offset + i] = number(node.path(letters.substring(i, i + 1)));
    }
  }

  /** The object that {@link #read} reads. */
  static ObjectNode members(String letters, double[] values, int offset) {
    ObjectNode node = object();
    for (int i = 0; i < letters.length(); i++) {
      node.put(letters.substring(i, i + 1), values[offset + i]);
    }
    return node;
  }

  /** A {@code uint8[]}, which travels in Base64 or as a list; empty if it is neither. */
  static byte[] bytes(JsonNode node) {
    byte[] listed = new byte[node.size()];
    for (int i = 0; i < listed.length; i++) {
      listed[i] = (byte) node.path(i).asInt();
    }
    try {
      return node.isTextual() ? Base64.getDecoder().decode(node.textValue()) : listed;
    } catch (IllegalArgumentException notBase64) {
      return new byte[0];
    }
  }
}
