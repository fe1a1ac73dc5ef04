package prehend.learning.internal;

import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;

/** What the JSON files of all learned models have in common. */
public final class ModelNodes {
  private static final int POSE_SIZE = 7;
  private static final int QUATERNION_SIZE = 4;

  private ModelNodes() {}

  /** The error for a value that no learner would have written. */
  public static InputException damaged(DataNode node, String problem) {
    return node.error(problem, "Learn the model again");
  }

  /** The items of a list that must not be empty. */
  public static List<DataNode> some(DataNode list) {
    if (list.items().isEmpty()) {
      throw damaged(list, "this list is empty");
    }
    return list.items();
  }

  /** The same with a limit. */
  public static List<DataNode> some(DataNode list, int most) {
    if (list.items().size() > most) {
      throw damaged(list, "this list has " + list.items().size() + " items; the limit is " + most);
    }
    return some(list);
  }

  /** Reads qw, qx, qy and qz. */
  public static Rotation rotation(DataNode node) {
    return rotation(node, node.numbers(QUATERNION_SIZE), 0);
  }

  /** Reads x, y, z, qw, qx, qy and qz. */
  public static Pose pose(DataNode node) {
    double[] values = node.numbers(POSE_SIZE);
    return new Pose(Vec3.of(values, 0), rotation(node, values, POSE_SIZE - QUATERNION_SIZE));
  }

  /** What {@link #rotation} reads. */
  public static double[] numbers(Rotation rotation) {
    double[] values = new double[QUATERNION_SIZE];
    rotation.copyTo(values, 0);
    return values;
  }

  /** What {@link #pose} reads. */
  public static double[] numbers(Pose pose) {
    double[] values = new double[POSE_SIZE];
    pose.copyTo(values, 0);
    return values;
  }

  private static Rotation rotation(DataNode node, double[] values, int offset) {
    Rotation rotation = Rotation.of(values, offset);
    if (!Double.isFinite(rotation.w())) {
      throw damaged(node, "the quaternion is 0");
    }
    return rotation;
  }
}
