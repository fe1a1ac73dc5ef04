package prehend.control.arm;

import java.util.List;
import java.util.stream.Collectors;
import prehend.control.gripper.internal.Jaws;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

/** Where a gripper goes on a bare arm: a frame of a link, whose z axis points away from the arm. */
record Flange(int link, Pose linkFromFlange) {
  /** A frame that is less [m] off a joint's axis or origin lies on it. */
  private static final double SAME_PLACE = 0.002;

  /** On the last joint's axis: at the outermost frame there, or else where the shapes end. */
  static Flange of(RobotModel arm) {
    int last = lastLink(arm);
    Kinematics kinematics = new Kinematics(arm);
    Pose lastFromWorld = kinematics.pose(last).inverse();
    Vec3 axis = arm.jointOf(last).axis();
    List<Integer> body = Surgery.links(arm, link -> arm.carries(last, link));
    List<Vec3> frames =
        body.stream()
            .skip(1)
            .map(link -> lastFromWorld.times(kinematics.pose(link)).position())
            .filter(origin -> origin.cross(axis).norm() < SAME_PLACE)
            .toList();
    double ahead = extent(kinematics, body, axis);
    double behind = extent(kinematics, body, axis.times(-1));
    double lead = frames.stream().mapToDouble(axis::dot).sum();
    for (int link : Surgery.movers(arm, last)) {
      if (Math.abs(lead) < SAME_PLACE) {
        lead = -lastFromWorld.times(kinematics.pose(link)).position().dot(axis);
      }
    }
    boolean forwards = Math.abs(lead) < SAME_PLACE ? ahead >= behind : lead > 0;
    Vec3 outwards = forwards ? axis : axis.times(-1);
    double offset =
        frames.stream().mapToDouble(outwards::dot).max().orElse(forwards ? ahead : behind);
    return new Flange(
        last, new Pose(outwards.times(offset), Rotation.between(Vec3.UNIT_Z, outwards)));
  }

  /** The arm with a gripper here, whose names get a prefix if the arm uses any of them. */
  RobotModel carrying(RobotModel arm, RobotModel gripper) {
    RobotModel freed = Surgery.withoutName(arm, Jaws.TOOL);
    List<String> taken = Surgery.names(freed).toList();
    boolean clashes = Surgery.names(gripper).anyMatch(taken::contains);
    return freed.attach(
        Surgery.name(freed, link),
        linkFromFlange,
        clashes ? gripper.prefixed("gripper_") : gripper);
  }

  private static int lastLink(RobotModel arm) {
    int last = 0;
    while (true) {
      List<Integer> branches = GripperSearch.branches(arm, last);
      List<Integer> own = branches.stream().filter(b -> arm.jointOf(b).isIndependent()).toList();
      if (own.size() > 1) {
        throw new InputException(
            "the robot branches into "
                + own.stream().map(b -> arm.jointOf(b).name()).collect(Collectors.joining(", "))
                + ", so it has no bare flange for a gripper",
            "Two fingers need collision shapes and limits. To replace them or any other hand, name"
                + " the link that carries it under flange: in an arm file");
      }
      if (branches.isEmpty()) {
        break;
      }
      last = own.isEmpty() ? branches.get(0) : own.get(0);
    }
    if (last == 0) {
      throw new InputException("the robot has no joint that moves", "Give the URDF of an arm");
    }
    return last;
  }

  private static double extent(Kinematics kinematics, List<Integer> body, Vec3 direction) {
    Pose lastFromWorld = kinematics.pose(body.get(0)).inverse();
    return body.stream()
        .flatMap(
            link ->
                kinematics.model().links().get(link).solids().stream()
                    .map(solid -> solid.in(lastFromWorld.times(kinematics.pose(link)))))
        .mapToDouble(solid -> solid.extent(direction))
        .reduce(0, Math::max);
  }
}
