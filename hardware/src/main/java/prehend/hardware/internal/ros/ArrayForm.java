package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Any sensor's values, in their own order. Forward controllers take the same message. */
final class ArrayForm implements Form {
  static final String TYPE = "std_msgs/Float64MultiArray";

  private final double[] values;
  private final double scale;

  ArrayForm(int size, double scale) {
    values = new double[size];
    this.scale = scale;
  }

  @Override
  public String type() {
    return TYPE;
  }

  @Override
  public void decode(JsonNode message, Consumer<double[]> readings) {
    JsonNode data = message.path("data");
    if (data.size() != values.length) {
      throw Form.misfit(data.size() + " values", String.valueOf(values.length));
    }
    Arrays.setAll(values, i -> scale * Json.number(data.path(i)));
    readings.accept(values);
  }

  @Override
  public List<String> calibrationKeys() {
    return List.of("scale");
  }

  @Override
  public ObjectNode encode(double[] reading, ObjectNode header) {
    ObjectNode message = Json.object();
    message.putObject("layout").put("data_offset", 0).putArray("dim");
    return message.set("data", Json.array(reading));
  }
}
