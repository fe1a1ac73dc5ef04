package prehend.tests.bench;

import prehend.control.moveit.MoveItRobot;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.model.Joint;
import prehend.core.model.RobotModel;
import prehend.tests.Outside;

/** The Panda of the public motion problems, and its form for peers: seven bodies in a chain. */
final class Panda {
  final MoveItRobot robot =
      MoveItRobot.read(
          Outside.data("motion/panda_spherized.urdf"),
          Outside.data("motion/panda.srdf"),
          warning -> {});
  final RobotModel model = robot.model();

  /** What {@code arm.h} reads. */
  Numbers chain() {
    Numbers chain = new Numbers().add(model.dofCount());
    for (Joint joint : model.dofs()) {
      if (!joint.axis().equals(Vec3.UNIT_Z)) {
        throw new IllegalArgumentException(joint.name() + " does not turn about z");
      }
      chain.add(bodyFromLink(model.linkIndex(joint.parent())).times(joint.parentFromChild()));
      chain.add(joint.limits().lower(), joint.limits().upper());
    }
    return chain;
  }

  /** The number of joints that move a link. */
  int body(int link) {
    int dof = model.driveOf(link).dof();
    return link == 0 || dof >= 0 ? dof + 1 : body(model.parent(link));
  }

  Pose bodyFromLink(int link) {
    return link == 0 || model.driveOf(link).dof() >= 0
        ? Pose.IDENTITY
        : bodyFromLink(model.parent(link)).times(model.jointOf(link).parentFromChild());
  }
}
