package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import prehend.core.sensor.Camera;

/** The pixels of a {@code sensor_msgs/Image}, whose rows may be padded. */
record Picture(String encoding, ByteBuffer data, int step, int bytesPerPixel) {
  static final String TYPE = "sensor_msgs/Image";

  /** Checks a message against a camera and the bytes per pixel of each encoding that will do. */
  static Picture of(JsonNode message, Camera camera, Map<String, Integer> encodings) {
    String size = message.path("width").asInt() + " x " + message.path("height").asInt();
    String expected = camera.width() + " x " + camera.height();
    if (!size.equals(expected)) {
      throw Form.misfit(size + " pixels", expected);
    }
    String encoding = message.path("encoding").asText();
    Integer bytesPerPixel = encodings.get(encoding);
    if (bytesPerPixel == null) {
      throw Form.misfit(
          "the encoding \"" + encoding + "\"",
          String.join(" or ", new TreeMap<>(encodings).keySet()));
    }
    ByteBuffer data = ByteBuffer.wrap(Json.bytes(message.path("data")));
    int step = message.path("step").asInt();
    if (step < bytesPerPixel * camera.width() || data.limit() < (long) step * camera.height()) {
      throw Form.misfit(data.limit() + " bytes in rows of " + step, "a whole picture");
    }
    boolean big = message.path("is_bigendian").asBoolean();
    data.order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    return new Picture(encoding, data, step, bytesPerPixel);
  }

  static ObjectNode message(ObjectNode header, Camera camera, String encoding, byte[] data) {
    ObjectNode message = Json.object().set("header", header);
    return message
        .put("height", camera.height())
        .put("width", camera.width())
        .put("encoding", encoding)
        .put("is_bigendian", 0)
        .put("step", data.length / camera.height())
        .put("data", Base64.getEncoder().encodeToString(data));
  }

  int byteAt(int index) {
    return Byte.toUnsignedInt(data.get(index));
  }

  /** Where a pixel starts in the data. */
  int at(int column, int row) {
    return row * step + column * bytesPerPixel;
  }
}
