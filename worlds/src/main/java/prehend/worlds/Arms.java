package prehend.worlds;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import prehend.control.arm.GripperArm;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.io.Names;
import prehend.sim.Drive;
import prehend.sim.Scene;
import prehend.worlds.internal.FileNames;

/** The arms with two-finger grippers that a world can put on its stage, built in or from files. */
public final class Arms {
  /** The names of the built-in ones. */
  public static final List<String> BUILT_IN = List.of("lwr", "ur5e");

  /** With which each pad presses [N]. */
  private static final double PAD_FORCE = 50;

  private static final Map<String, Known> KNOWN = new ConcurrentHashMap<>();

  private Arms() {}

  /**
   * The arm of a built-in name or a path. A file is read again only once it has changed, and its
   * warnings go to standard error.
   */
  public static GripperArm named(String robot) {
    return KNOWN.compute(
            robot,
            (name, known) -> known != null && known.isCurrent() ? known : Known.of(read(name)))
        .arm;
  }

  /** A scene with an arm at home, whose pads press with 50 N on what they close on. */
  public static Scene.Builder scene(GripperArm arm) {
    return Scene.builder(arm.description())
        .posture(arm.home())
        .drive("hand", Drive.gripper(arm.effortFor(PAD_FORCE)));
  }

  private static GripperArm read(String robot) {
    if (FileNames.isArm(robot)) {
      return GripperArm.read(Path.of(robot), warning -> System.err.println("warning: " + warning));
    }
    return switch (robot) {
      case "lwr" -> GripperArm.of(BuiltInRobots.lwrRobotiq());
      case "ur5e" -> GripperArm.of(BuiltInRobots.ur5eRobotiq());
      default -> throw Names.unknown("robot", robot, BUILT_IN);
    };
  }

  private record Known(GripperArm arm, List<String> stamps) {
    static Known of(GripperArm arm) {
      return new Known(
          arm,
          arm.files().stream()
              .map(Path::toFile)
              .map(file -> file.length() + " " + file.lastModified())
              .toList());
    }

    boolean isCurrent() {
      return equals(of(arm));
    }
  }
}
