package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.function.Consumer;
import prehend.core.sensor.Camera;
import prehend.core.sensor.DepthCamera;

/** A depth image, in whole millimetres or in metres. */
final class DepthForm implements Form {
  private static final String MILLIMETRES = "16UC1";
  private static final Map<String, Integer> ENCODINGS = Map.of(MILLIMETRES, 2, "32FC1", 4);

  private final Camera camera;
  private final double[] values;

  DepthForm(Camera camera) {
    this.camera = camera;
    values = new double[camera.width() * camera.height()];
  }

  @Override
  public String type() {
    return Picture.TYPE;
  }

  @Override
  public void decode(JsonNode message, Consumer<double[]> readings) {
    Picture picture = Picture.of(message, camera, ENCODINGS);
    boolean whole = picture.encoding().equals(MILLIMETRES);
    for (int i = 0; i < values.length; i++) {
      int at = picture.at(i % camera.width(), i / camera.width());
      double depth =
          whole
              ? picture.data().getChar(at)
              : Math.rint(picture.data().getFloat(at) / DepthCamera.UNIT);
      values[i] = Double.isFinite(depth) && depth > 0 ? depth : 0;
    }
    readings.accept(values);
  }

  @Override
  public ObjectNode encode(double[] reading, ObjectNode header) {
    ByteBuffer data = ByteBuffer.allocate(2 * reading.length).order(ByteOrder.LITTLE_ENDIAN);
    for (double depth : reading) {
      data.putChar(depth <= Character.MAX_VALUE ? (char) depth : 0);
    }
    return Picture.message(header, camera, MILLIMETRES, data.array());
  }
}
