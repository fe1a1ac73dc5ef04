package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;

/** A digital input. */
final class BoolForm implements Form {
  static final String TYPE = "std_msgs/Bool";

  @Override
  public String type() {
    return TYPE;
  }

  @Override
  public void decode(JsonNode message, Consumer<double[]> readings) {
    if (!message.path("data").isBoolean()) {
      throw Form.misfit("no truth value", "a " + TYPE);
    }
    readings.accept(new double[] {message.path("data").booleanValue() ? 1 : 0});
  }

  @Override
  public ObjectNode encode(double[] values, ObjectNode header) {
    return Json.object().put("data", values[0] > 0.5);
  }
}
