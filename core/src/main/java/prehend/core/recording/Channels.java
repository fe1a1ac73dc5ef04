package prehend.core.recording;

import java.util.List;
import java.util.stream.Stream;

/** The channels whose meaning Prehend knows. Any other name is a plain channel. */
public final class Channels {
  /** The tool's position [m]. */
  public static final List<String> POSITION = List.of("x", "y", "z");

  /** The tool's orientation as a unit quaternion. */
  public static final List<String> ORIENTATION = List.of("qw", "qx", "qy", "qz");

  public static final List<String> POSE = join(POSITION, ORIENTATION);

  /** The force on the tool [N]. */
  public static final List<String> FORCE = List.of("fx", "fy", "fz");

  /** The torque on the tool [N m]. */
  public static final List<String> TORQUE = List.of("tx", "ty", "tz");

  public static final List<String> WRENCH = join(FORCE, TORQUE);

  /** The distance between the fingers [m]. */
  public static final String GRIPPER = "gripper";

  /** The gripper's status: -1 holds nothing, 0 moves, 1 holds an object. */
  public static final String GRASP = "grasp";

  /** Pose, wrench, gripper and grasp: the 15 channels of Eiband 2019. */
  public static final List<String> STANDARD = join(join(POSE, WRENCH), List.of(GRIPPER, GRASP));

  private Channels() {}

  /**
   * The kind of signal that a channel belongs to: position, orientation, force (the whole wrench),
   * or else the name up to its first dot, so that {@code pad.1} and {@code pad.2} are {@code pad}.
   */
  public static String modality(String channel) {
    if (POSE.contains(channel)) {
      return POSITION.contains(channel) ? "position" : "orientation";
    }
    if (WRENCH.contains(channel)) {
      return "force";
    }
    int dot = channel.indexOf('.');
    return dot > 0 ? channel.substring(0, dot) : channel;
  }

  /** Where qw, qx, qy and qz are among the channels; empty unless all four are. */
  public static int[] quaternionIn(List<String> channels) {
    return channels.containsAll(ORIENTATION)
        ? ORIENTATION.stream().mapToInt(channels::indexOf).toArray()
        : new int[0];
  }

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
