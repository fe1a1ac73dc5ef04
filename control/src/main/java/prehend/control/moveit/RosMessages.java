package prehend.control.moveit;

import java.util.List;
import java.util.Optional;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.io.DataNode;

/** ROS's geometry messages, written as mappings or as bare lists. Quaternions have w last. */
final class RosMessages {
  /** A length beyond this is in other units, or a mistake [m]. */
  static final double LONGEST = 1e4;

  private static final List<String> POSE_KEYS =
      List.of("position", "orientation", "translation", "rotation");

  private RosMessages() {}

  static Vec3 point(DataNode node) {
    Vec3 point = Vec3.of(components(node, List.of("x", "y", "z")), 0);
    if (!(point.norm() <= LONGEST)) {
      throw node.error("this point lies more than 10 km away", "Give lengths in metres");
    }
    return point;
  }

  /** A Pose or a Transform. */
  static Pose pose(DataNode node) {
    node.allowOnly(POSE_KEYS);
    Optional<DataNode> position = node.find("position").or(() -> node.find("translation"));
    Optional<DataNode> orientation = node.find("orientation").or(() -> node.find("rotation"));
    return new Pose(
        position.map(RosMessages::point).orElse(Vec3.ZERO),
        orientation.map(RosMessages::rotation).orElse(Rotation.IDENTITY));
  }

  /** The frame in a message's header, unless it is blank. */
  static Optional<DataNode> frame(DataNode stamped) {
    return stamped
        .find("header")
        .flatMap(header -> header.find("frame_id"))
        .filter(id -> !id.text().isBlank());
  }

  /** The items under a key, of which there must be as many as under another. */
  static List<DataNode> matching(DataNode node, String key, String otherKey) {
    List<DataNode> items = node.items(key);
    int wanted = node.items(otherKey).size();
    if (items.size() != wanted) {
      throw node.find(key)
          .orElse(node)
          .error(
              "\"" + key + "\" has " + items.size() + " items, \"" + otherKey + "\" has " + wanted,
              "Give one for each");
    }
    return items;
  }

  /** A message that was never filled in holds four zeros, which MoveIt reads as no turn. */
  private static Rotation rotation(DataNode node) {
    double[] q = components(node, List.of("x", "y", "z", "w"));
    double norm = Math.hypot(Math.hypot(q[0], q[1]), Math.hypot(q[2], q[3]));
    if (Double.isInfinite(norm)) {
      throw node.error("this is no quaternion", "Give x, y, z and w, each from -1 to 1");
    }
    return norm == 0
        ? Rotation.IDENTITY
        : new Rotation(q[3] / norm, q[0] / norm, q[1] / norm, q[2] / norm);
  }

  private static double[] components(DataNode node, List<String> names) {
    if (!node.isMap()) {
      return node.numbers(names.size());
    }
    node.allowOnly(names);
    return names.stream()
        .mapToDouble(n -> node.find(n).map(DataNode::number).orElse(0.0))
        .toArray();
  }
}
