package prehend.control.moveit;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import prehend.core.geometry.Pose;
import prehend.core.io.DataNode;
import prehend.core.io.Names;
import prehend.core.model.Joint;
import prehend.core.model.RobotModel;

/** Reads joint vectors from RobotState and Constraints messages. */
final class Postures {
  /** A position this far past a limit was rounded, and is moved back onto it [rad or m]. */
  private static final double ROUNDING = 1e-4;

  /** No joint, even one without limits, is this far from its zero [rad or m]. */
  private static final double FARTHEST = 1e3;

  private static final List<String> OTHER_CONSTRAINTS =
      List.of("position_constraints", "orientation_constraints", "visibility_constraints");

  private final RobotModel model;
  private final Srdf srdf;

  Postures(RobotModel model, Srdf srdf) {
    this.model = model;
    this.srdf = srdf;
  }

  /** The posture after each state in turn has set the joints that it names. */
  double[] of(List<DataNode> states) {
    double[] q = model.dofs().stream().mapToDouble(joint -> resting(joint.limits())).toArray();
    for (DataNode state : states) {
      Optional<DataNode> joints = state.find("joint_state");
      if (joints.isPresent()) {
        List<DataNode> names = joints.get().items("name");
        List<DataNode> positions = RosMessages.matching(joints.get(), "position", "name");
        requireDistinct(names);
        for (int i = 0; i < names.size(); i++) {
          DataNode position = positions.get(i);
          dof(names.get(i)).ifPresent(dof -> q[dof] = position(dof, position, 0, 0));
        }
      }
    }
    return q;
  }

  /** Where the last state that says so puts the robot's root. */
  static Pose worldFromRoot(List<DataNode> states) {
    Pose pose = Pose.IDENTITY;
    for (DataNode state : states) {
      List<DataNode> transforms =
          state.find("multi_dof_joint_state").map(s -> s.items("transforms")).orElse(List.of());
      if (transforms.size() > 1) {
        throw transforms.get(1).error("only the root may have a multi-dof joint", "Keep one");
      }
      pose = transforms.isEmpty() ? pose : RosMessages.pose(transforms.get(0));
    }
    return pose;
  }

  /** The start with a goal's joints set. Their dofs are added to {@code moved}. */
  double[] goal(DataNode constraints, double[] start, Set<Integer> moved) {
    for (String kind : OTHER_CONSTRAINTS) {
      if (!constraints.items(kind).isEmpty()) {
        throw constraints
            .get(kind)
            .error("\"" + kind + "\" are not supported", "Give the goal as joint_constraints");
      }
    }
    List<DataNode> joints = constraints.items("joint_constraints");
    if (joints.isEmpty()) {
      throw constraints.error("this goal names no joint", "Give it joint_constraints");
    }
    requireDistinct(joints.stream().map(joint -> joint.get("joint_name")).toList());
    double[] goal = start.clone();
    for (DataNode joint : joints) {
      Optional<Integer> dof = dof(joint.get("joint_name"));
      if (dof.isPresent()) {
        double below = joint.find("tolerance_below").map(DataNode::bound).orElse(0.0);
        double above = joint.find("tolerance_above").map(DataNode::bound).orElse(0.0);
        goal[dof.get()] = position(dof.get(), joint.get("position"), below, above);
        moved.add(dof.get());
      }
    }
    return goal;
  }

  static void refusePathConstraints(DataNode request) {
    for (String key : List.of("path_constraints", "trajectory_constraints")) {
      Optional<DataNode> given = request.find(key).filter(DataNode::isMap);
      for (String kind : given.map(DataNode::keys).orElse(Set.of())) {
        if (kind.endsWith("constraints") && !given.get().items(kind).isEmpty()) {
          throw given.get().error("\"" + key + "\" are not supported", "Remove them");
        }
      }
    }
  }

  private double position(int dof, DataNode node, double below, double above) {
    double given = node.number();
    if (Math.abs(given) > FARTHEST) {
      throw node.error("a joint position is " + given, "Give radians or metres, up to 1000");
    }
    double allowed = model.dofs().get(dof).limits().clamp(given);
    boolean near = allowed >= given - below - ROUNDING && allowed <= given + above + ROUNDING;
    return near ? allowed : given;
  }

  /** Empty for a fixed or mimic joint, which has no position of its own. */
  private Optional<Integer> dof(DataNode name) {
    String joint = name.text();
    if (!srdf.joints().contains(joint)) {
      throw name.error("unknown joint \"" + joint + "\"", Names.suggest(joint, srdf.joints()));
    }
    boolean independent = model.dofs().stream().anyMatch(dof -> dof.name().equals(joint));
    return independent ? Optional.of(model.dofIndex(joint)) : Optional.empty();
  }

  private static void requireDistinct(List<DataNode> names) {
    Set<String> seen = new HashSet<>();
    for (DataNode name : names) {
      if (!seen.add(name.text())) {
        throw name.error("joint \"" + name.text() + "\" comes twice", "Give it one position");
      }
    }
  }

  /** MoveIt's default: 0, or else the middle of the range. */
  private static double resting(Joint.Limits limits) {
    double middle = (limits.lower() + limits.upper()) / 2;
    return limits.clamp(0) != 0 && Double.isFinite(middle) ? middle : limits.clamp(0);
  }
}
