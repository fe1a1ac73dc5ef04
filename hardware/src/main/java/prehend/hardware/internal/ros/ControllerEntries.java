package prehend.hardware.internal.ros;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import prehend.core.io.DataNode;
import prehend.core.io.Names;
import prehend.core.model.Joint;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.hardware.Rig;
import prehend.hardware.internal.Entries;

/** Reads the items of a robot file's {@code controllers}. */
final class ControllerEntries {
  private static final List<String> COMMON = List.of("group", "joints", "mode", "rate");
  private static final double USUAL_FOLLOWING_ERROR = 0.3;

  private final Rig rig;
  private final Bridges bridges;
  private final JointStates states;
  private final Optional<DataNode> names;
  private final Set<String> rosNames = new HashSet<>();

  /** The names map the model's joints to ROS's, where the two differ. */
  ControllerEntries(Rig rig, Bridges bridges, JointStates states, Optional<DataNode> names) {
    this.rig = rig;
    this.bridges = bridges;
    this.states = states;
    this.names = names;
    names.ifPresent(map -> map.allowOnly(rig.model().dofs().stream().map(Joint::name).toList()));
  }

  Controller read(DataNode entry) {
    DataNode mode = entry.get("mode");
    return switch (mode.text().toLowerCase(Locale.ROOT)) {
      case "position" -> forward(entry, CommandMode.POSITION, "following-error");
      case "velocity" -> forward(entry, CommandMode.VELOCITY);
      case "effort" -> forward(entry, CommandMode.TORQUE, "adds-gravity");
      case "gripper" -> gripper(entry, false);
      case "parallel-gripper" -> gripper(entry, true);
      default ->
          throw mode.error(
              "unknown mode \"" + mode.text() + "\"",
              Names.suggest(
                  mode.text(),
                  List.of("position", "velocity", "effort", "gripper", "parallel-gripper")));
    };
  }

  private Controller forward(DataNode entry, CommandMode mode, String... keys) {
    allow(entry, Stream.concat(Stream.of("topic", "fallback"), Stream.of(keys)));
    JointGroup group = group(entry, "arm", mode);
    group.dofs().forEach(dof -> expect(entry, group, dof, 1, 0));
    String topic = RosDriver.topic(entry.get("topic"));
    String own = topic.replaceAll("^.*?([^/]*)/[^/]*$", "$1");
    return new ForwardController(
        rig,
        group,
        topic,
        bridges,
        new ForwardController.Options(
            Entries.number(entry, "following-error", USUAL_FOLLOWING_ERROR, 0.001, 10),
            entry.find("adds-gravity").map(DataNode::bool).orElse(false),
            entry
                .find("fallback")
                .map(name -> new Handover(own, RosDriver.topic(name).substring(1), bridges))));
  }

  private Controller gripper(DataNode entry, boolean parallel) {
    allow(entry, Stream.of("action", "travel", "effort"));
    if (parallel && bridges.stream().dialect() == Dialect.ROS1) {
      throw entry.get("mode").error("ROS 1 has no parallel-gripper action", "Give gripper");
    }
    JointGroup group = group(entry, "hand", CommandMode.POSITION);
    Joint.Limits limits = rig.model().dofs().get(group.dof(0)).limits();
    double range = limits.upper() - limits.lower();
    if (group.size() != 1 || !Double.isFinite(range)) {
      throw entry.error(
          "a gripper is one joint with limits", "Check the group, or give mode: position");
    }
    double[] ends =
        entry
            .find("travel")
            .map(node -> node.numbers(2))
            .orElse(new double[] {limits.lower(), limits.upper()});
    if (ends[0] == ends[1]) {
      throw entry.error("the gripper has no travel", "Give its joint's two end positions in ROS");
    }
    double gain = (ends[1] - ends[0]) / range;
    RosJoint joint = expect(entry, group, group.dof(0), gain, ends[0] - gain * limits.lower());
    double effort = Entries.number(entry, "effort", 0, 0, 1000);
    return new GripperAction(
        group,
        joint,
        bridges,
        new GripperAction.Options(RosDriver.topic(entry.get("action")), parallel, effort));
  }

  private JointGroup group(DataNode entry, String byDefault, CommandMode mode) {
    double rate = Entries.number(entry, "rate", 1 / rig.period(), 1, 1000);
    return rig.group(entry, byDefault, mode, Math.min(rate, 1 / rig.period()));
  }

  private RosJoint expect(DataNode entry, JointGroup group, int dof, double gain, double offset) {
    String own = rig.model().dofs().get(dof).name();
    String name = names.flatMap(map -> map.find(own)).map(DataNode::text).orElse(own);
    if (!rosNames.add(name)) {
      throw entry.error("joint \"" + name + "\" is there twice", "Check joints: and names:");
    }
    RosJoint joint = new RosJoint(dof, name, gain, offset);
    states.expect(joint, group.rate());
    return joint;
  }

  private static void allow(DataNode entry, Stream<String> keys) {
    entry.allowOnly(Stream.concat(COMMON.stream(), keys).toList());
  }
}
