package prehend.hardware.internal;

import java.util.List;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.internal.log.DescriptionText;
import prehend.core.robot.RobotDescription;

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

  /** Without groups and sensors, which the devices declare. */
  public static RobotDescription bare(RobotDescription robot) {
    return new RobotDescription(robot.name(), robot.model(), robot.period(), List.of(), List.of());
  }
}
