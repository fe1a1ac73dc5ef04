package prehend.control.arm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import prehend.control.gripper.internal.Jaws;
import prehend.core.model.Joint;
import prehend.core.model.RobotModel;

/** Finds the grippers in a model: two or more fingers that one joint moves towards each other. */
final class GripperSearch {
  private GripperSearch() {}

  /**
   * A gripper.
   *
   * @param model in which one joint moves all its fingers
   * @param joints that joint's name, then those of the joints that follow it
   */
  record Found(RobotModel model, List<String> joints) {
    Jaws jaws() {
      return Jaws.of(model, model.dofIndex(joints.get(0))).orElseThrow();
    }
  }

  static List<Found> in(RobotModel model) {
    List<Found> found = new ArrayList<>();
    IntStream.range(0, model.dofCount()).forEach(dof -> tryDof(model, dof).ifPresent(found::add));
    for (int body : Surgery.links(model, link -> model.bodyOf(link) == link)) {
      List<Joint> branches = branches(model, body).stream().map(model::jointOf).toList();
      if (branches.size() == 2 && branches.stream().allMatch(Joint::isIndependent)) {
        coupled(model, branches.get(0), branches.get(1), 1)
            .or(() -> coupled(model, branches.get(0), branches.get(1), -1))
            .ifPresent(found::add);
      }
    }
    return found;
  }

  /** The moving links that hang directly from a rigid body. */
  static List<Integer> branches(RobotModel model, int body) {
    return Surgery.links(
        model, link -> model.driveOf(link).dof() >= 0 && model.bodyOf(model.parent(link)) == body);
  }

  /** Many files give each finger its own joint; the second is then made to follow the first. */
  private static Optional<Found> coupled(RobotModel model, Joint leader, Joint other, int sense) {
    Joint.Limits from = leader.limits();
    Joint.Limits to = other.limits();
    double ratio = sense * (to.upper() - to.lower()) / (from.upper() - from.lower());
    if (!Double.isFinite(ratio)) {
      return Optional.empty();
    }
    double offset = (sense > 0 ? to.lower() : to.upper()) - ratio * from.lower();
    Joint follower = Surgery.changed(other, to, new Joint.Mimic(leader.name(), ratio, offset));
    RobotModel geared = Surgery.withJoints(model, joint -> joint.equals(other) ? follower : joint);
    return tryDof(geared, geared.dofIndex(leader.name()));
  }

  private static Optional<Found> tryDof(RobotModel model, int dof) {
    List<String> joints = new ArrayList<>(List.of(model.dofs().get(dof).name()));
    Surgery.links(model, link -> model.driveOf(link).dof() == dof).stream()
        .map(model::jointOf)
        .filter(joint -> !joint.isIndependent())
        .forEach(joint -> joints.add(joint.name()));
    return Jaws.of(model, dof).map(jaws -> new Found(model, joints));
  }
}
