package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;
import prehend.core.geometry.Pose;
import prehend.core.robot.RobotFault;
import prehend.core.robot.Sensor;
import prehend.core.sensor.DepthCamera;
import prehend.core.sensor.DigitalInput;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.core.sensor.Microphones;
import prehend.core.sensor.PoseTracker;
import prehend.core.sensor.StereoCamera;

/** The message in which a kind of sensor's readings travel. It is made for one sensor. */
interface Form {
  /** The message's type, in its short form. */
  String type();

  /**
   * Hands on each reading that a message completes, in an array that is reused. A message that does
   * not fit the sensor is a {@link #misfit}.
   */
  void decode(JsonNode message, Consumer<double[]> readings);

  /** The message that a robot would publish. */
  ObjectNode encode(double[] values, ObjectNode header);

  /** The keys of a robot file's {@link Calibration} that it heeds. */
  default List<String> calibrationKeys() {
    return List.of();
  }

  /** What its topic's name has after the sensor's. */
  default String suffix() {
    return "";
  }

  /** The usual messages for a kind of sensor, one for each topic, or else a plain array. */
  static List<Form> of(Sensor sensor, Calibration calibration) {
    return sensor instanceof StereoCamera camera
        ? StereoForm.sides(camera)
        : List.of(single(sensor, calibration));
  }

  private static Form single(Sensor sensor, Calibration calibration) {
    if (sensor instanceof ForceTorqueSensor) {
      return new WrenchForm(calibration);
    } else if (sensor instanceof PoseTracker tracker) {
      return new PoseForm(tracker, calibration);
    } else if (sensor instanceof DepthCamera depth) {
      return new DepthForm(depth.camera());
    } else if (sensor instanceof Microphones microphones) {
      return new AudioForm(microphones);
    }
    return sensor instanceof DigitalInput
        ? new BoolForm()
        : new ArrayForm(sensor.size(), calibration.scale());
  }

  static RobotFault misfit(String has, String expected) {
    return new RobotFault("has " + has + ", where the robot file expects " + expected);
  }

  /**
   * From a topic's values to the sensor's.
   *
   * @param frame the frame that poses are given in
   * @param ownFromTopic that frame in the world, or the frame of a wrench in the sensor's link
   */
  record Calibration(double scale, String frame, Pose ownFromTopic) {
    static final Calibration NONE = new Calibration(1, "world", Pose.IDENTITY);
  }
}
