package prehend.worlds.internal;

/** Tells the path of a file from the name of something built in, where a user may give either. */
public final class FileNames {
  private FileNames() {}

  /** Whether a world's name is the path of a scene file. */
  public static boolean isScene(String world) {
    return isPath(world, "ya?ml|json");
  }

  /** Whether a robot's name is the path of a URDF or an arm file. */
  public static boolean isArm(String robot) {
    return isPath(robot, "urdf|xacro|xml|ya?ml|json");
  }

  private static boolean isPath(String name, String extensions) {
    return name.contains("/")
        || name.contains("\\")
        || name.matches("(?is).*\\.(" + extensions + ")");
  }
}
