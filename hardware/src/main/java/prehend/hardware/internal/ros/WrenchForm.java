package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import prehend.core.geometry.Wrench;

/** A force and a torque. */
final class WrenchForm implements Form {
  private final Calibration calibration;
  private final double[] values = new double[6];

  WrenchForm(Calibration calibration) {
    this.calibration = calibration;
  }

  @Override
  public String type() {
    return "geometry_msgs/WrenchStamped";
  }

  /** A wrench with NaN would pass every force limit, so it counts as none. */
  @Override
  public void decode(JsonNode message, Consumer<double[]> readings) {
    Json.read(message.path("wrench").path("force"), "xyz", values, 0);
    Json.read(message.path("wrench").path("torque"), "xyz", values, 3);
    if (Arrays.stream(values).allMatch(Double::isFinite)) {
      Wrench.of(values, 0)
          .times(calibration.scale())
          .in(calibration.ownFromTopic())
          .copyTo(values, 0);
      readings.accept(values);
    }
  }

  @Override
  public List<String> calibrationKeys() {
    return List.of("scale", "xyz", "rpy");
  }

  @Override
  public ObjectNode encode(double[] reading, ObjectNode header) {
    ObjectNode message = Json.object().set("header", header);
    ObjectNode wrench = message.putObject("wrench");
    wrench.set("force", Json.members("xyz", reading, 0));
    wrench.set("torque", Json.members("xyz", reading, 3));
    return message;
  }
}
