package prehend.hardware.internal;

import java.util.List;
import java.util.stream.Collectors;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.internal.log.DescriptionText;
import prehend.core.robot.JointGroup;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.ForceTorqueSensor;

/** The robots that a robot file can name, and the text that stands for any other. */
public final class Models {
  private Models() {}

  public static List<RobotDescription> builtIn() {
    return List.of(
        BuiltInRobots.ur5eRobotiq(),
        BuiltInRobots.lwrRobotiq(),
        BuiltInRobots.lwaSdh(),
        BuiltInRobots.wamBarrett(),
        BuiltInRobots.wamPair());
  }

  /** Whether its name is enough to tell its model. The rate is a key of its own. */
  public static boolean isBuiltIn(RobotDescription robot) {
    return builtIn().stream()
        .filter(known -> known.name().equals(robot.name()))
        .map(
            known ->
                new RobotDescription(
                    known.name(), known.model(), robot.period(), List.of(), List.of()))
        .anyMatch(known -> text(known).equals(text(robot)));
  }

  /** The value of a robot file's {@code description}. */
  public static String text(RobotDescription robot) {
    return DescriptionText.of(bare(robot));
  }

  /** The line of a device's entry that lists a group's joints, with a line break before it. */
  public static String jointsLine(RobotDescription robot, JointGroup group) {
    return group.dofs().stream()
        .map(dof -> Entries.quoted(robot.model().dofs().get(dof).name()))
        .collect(Collectors.joining(", ", "\njoints: [", "]"));
  }

  /** The lines that name a force sensor and its link, likewise. */
  public static String sensorLines(ForceTorqueSensor sensor) {
    return "\nsensor: "
        + Entries.quoted(sensor.name())
        + "\nlink: "
        + Entries.quoted(sensor.link());
  }

  /** Without groups and sensors, which the devices declare. */
  public static RobotDescription bare(RobotDescription robot) {
    return new RobotDescription(robot.name(), robot.model(), robot.period(), List.of(), List.of());
  }
}
