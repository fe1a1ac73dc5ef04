package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.sensor.PoseTracker;

/** Objects as the child frames of transforms, which may come together or one by one. */
final class PoseForm implements Form {
  private static final int POSE = 7;

  /** An object without a transform for this many of the tracker's periods is out of sight. */
  private static final double FORGOTTEN_AFTER = 3;

  private final List<String> objects;
  private final Calibration calibration;
  private final double period;
  private final double[] values;
  private final long[] seenAt;
  private long reportedAt;

  PoseForm(PoseTracker tracker, Calibration calibration) {
    objects = tracker.objects();
    this.calibration = calibration;
    period = tracker.rate() > 0 ? 1e9 / tracker.rate() : 0;
    values = new double[tracker.size()];
    Arrays.fill(values, Double.NaN);
    seenAt = new long[objects.size()];
    reportedAt = System.nanoTime();
  }

  @Override
  public String type() {
    return "tf2_msgs/TFMessage";
  }

  @Override
  public void decode(JsonNode message, Consumer<double[]> readings) {
    long now = System.nanoTime();
    boolean news = now - reportedAt > period;
    for (JsonNode transform : message.path("transforms")) {
      int object = objects.indexOf(frame(transform.path("child_frame_id")));
      if (object >= 0) {
        place(object, transform);
        seenAt[object] = now;
        news = true;
      }
    }
    for (int object = 0; object < seenAt.length; object++) {
      if (now - seenAt[object] > FORGOTTEN_AFTER * period) {
        forget(object);
      }
    }
    if (news) {
      reportedAt = now;
      readings.accept(values);
    }
  }

  @Override
  public List<String> calibrationKeys() {
    return List.of("scale", "frame", "xyz", "rpy");
  }

  @Override
  public ObjectNode encode(double[] reading, ObjectNode header) {
    ObjectNode message = Json.object();
    ArrayNode transforms = message.putArray("transforms");
    for (int object = 0; object < objects.size(); object++) {
      if (!Double.isNaN(reading[POSE * object])) {
        ObjectNode stamped = transforms.addObject().set("header", header);
        ObjectNode transform =
            stamped.put("child_frame_id", objects.get(object)).putObject("transform");
        transform.set("translation", Json.members("xyz", reading, POSE * object));
        transform.set("rotation", Json.members("wxyz", reading, POSE * object + 3));
      }
    }
    return message;
  }

  private void place(int object, JsonNode stamped) {
    String parent = frame(stamped.path("header").path("frame_id"));
    if (!parent.equals(calibration.frame())) {
      throw Form.misfit(
          objects.get(object) + " in the frame \"" + parent + "\"",
          "\"" + calibration.frame() + "\"");
    }
    double[] pose = new double[POSE];
    Json.read(stamped.path("transform").path("translation"), "xyz", pose, 0);
    Json.read(stamped.path("transform").path("rotation"), "wxyz", pose, 3);
    // Trackers mark a lost object with NaN or with a quaternion of zeros.
    if (Arrays.stream(pose).allMatch(Double::isFinite)
        && Double.isFinite(Rotation.of(pose, 3).w())) {
      Pose seen = Pose.of(pose, 0);
      Pose scaled = new Pose(seen.position().times(calibration.scale()), seen.orientation());
      calibration.ownFromTopic().times(scaled).copyTo(values, POSE * object);
    } else {
      forget(object);
    }
  }

  private void forget(int object) {
    Arrays.fill(values, POSE * object, POSE * (object + 1), Double.NaN);
  }

  /** ROS 1 often puts a slash before a frame's name. */
  private static String frame(JsonNode name) {
    return name.asText().startsWith("/") ? name.asText().substring(1) : name.asText();
  }
}
