package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Where the messages of ROS 1 and ROS 2 differ. */
enum Dialect {
  ROS1,
  ROS2;

  private static final long NANOS = 1_000_000_000;

  /** A type's name on the wire, from its short form such as {@code std_msgs/Bool}. */
  String type(String shortForm) {
    return this == ROS1 ? shortForm : shortForm.replace("/", "/msg/");
  }

  /** Whether a name on the wire means this type. ROS 2 takes the short form too. */
  boolean means(String name, String shortForm) {
    return name.equals(shortForm) || name.equals(type(shortForm));
  }

  String commandTopic(String controller) {
    return "/" + controller + (this == ROS1 ? "/command" : "/commands");
  }

  ObjectNode time(long nanos) {
    return Json.object()
        .put(this == ROS1 ? "secs" : "sec", nanos / NANOS)
        .put(this == ROS1 ? "nsecs" : "nanosec", nanos % NANOS);
  }

  ObjectNode header(long sequence, long nanos, String frame) {
    ObjectNode header = this == ROS1 ? Json.object().put("seq", sequence) : Json.object();
    header.set("stamp", time(nanos));
    return header.put("frame_id", frame);
  }

  /** A message's time [ns] in either dialect; 0 if it has none. */
  static long stamp(JsonNode message) {
    JsonNode stamp = message.path("header").path("stamp");
    return stamp.has("sec")
        ? NANOS * stamp.path("sec").asLong() + stamp.path("nanosec").asLong()
        : NANOS * stamp.path("secs").asLong() + stamp.path("nsecs").asLong();
  }
}
