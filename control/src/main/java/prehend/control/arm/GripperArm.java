package prehend.control.arm;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prehend.control.grasp.Manipulator;
import prehend.control.gripper.internal.Jaws;
import prehend.core.geometry.Pose;
import prehend.core.internal.FileFormat;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.model.Joint;
import prehend.core.robot.RobotDescription;

/**
 * An arm with a two-finger gripper, as programs expect one: the groups "arm" and "hand", the force
 * sensor "wrist", and the link "tool" between the pads, whose z axis points out of the hand and
 * along whose y axis the fingers close. All of it is found from the structure of a URDF; see
 * docs/robots.md. Immutable.
 */
public final class GripperArm {
  private static final FileFormat FORMAT = new FileFormat("prehend-arm", 1);
  private static final int LIMIT_MEBIBYTES = 1;
  private static final List<String> KEYS =
      List.of(
          "format", "version", "urdf", "gripper", "flange", "tool", "joint", "home", "packages");

  private final RobotDescription description;
  private final Jaws jaws;
  private final Map<Integer, Double> chosenHome;
  private final List<Path> files;

  /** Found when first asked for, since a search for a mount tries many arms that need none. */
  private volatile double @Nullable [] home;

  private GripperArm(
      RobotDescription description, Map<Integer, Double> chosenHome, List<Path> files) {
    this.description = description;
    this.chosenHome = chosenHome;
    this.files = files;
    jaws = Jaws.of(description.model(), description.group("hand").dof(0)).orElseThrow();
  }

  /** A robot that has those names already, such as a built-in one. */
  public static GripperArm of(RobotDescription robot) {
    return new GripperArm(robot, Map.of(), List.of());
  }

  /** Reads a URDF, or an arm file: YAML or JSON as for {@link #read(DataNode, Consumer)}. */
  public static GripperArm read(Path file, Consumer<String> warnings) {
    if (!file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(ya?ml|json)")) {
      return assemble(new Assembly(file, Optional.empty(), warnings), List.of());
    }
    DataNode root = DataNode.read(file, LIMIT_MEBIBYTES);
    return read(root.isMap() ? FORMAT.require(root) : root, warnings, List.of(file));
  }

  /**
   * Reads a URDF's path, or a map with it under {@code urdf} and any of {@code gripper}, {@code
   * flange}, {@code tool}, {@code joint}, {@code home} and {@code packages}. Relative paths start
   * at the entry's file.
   */
  public static GripperArm read(DataNode entry, Consumer<String> warnings) {
    return read(entry, warnings, List.of());
  }

  /** This arm with its root link elsewhere in the world. Joints not chosen find a new home. */
  public GripperArm mountedAt(Pose worldFromRoot) {
    if (worldFromRoot.equals(Pose.IDENTITY)) {
      return new GripperArm(description, chosenHome, files);
    }
    RobotDescription mounted =
        new RobotDescription(
            description.name(),
            Surgery.mounted(description.model(), worldFromRoot),
            description.period(),
            description.groups(),
            description.sensors());
    return new GripperArm(mounted, chosenHome, files);
  }

  public RobotDescription description() {
    return description;
  }

  /** A whole joint vector to start from: unless chosen, the hand is open and points down. */
  public double[] home() {
    double[] known = home;
    if (known == null) {
      double[] found = Manipulator.readyPosture(description);
      chosenHome.forEach((dof, position) -> found[dof] = position);
      home = found;
      known = found;
    }
    return known.clone();
  }

  /** The distance between the open pads [m]. */
  public double widestOpening() {
    return jaws.widest();
  }

  /** The torque or force at the gripper's joint with which each pad presses by a force [N]. */
  public double effortFor(double padForce) {
    return padForce * jaws.gearing();
  }

  /** The files that were read, without the meshes. */
  public List<Path> files() {
    return files;
  }

  private static GripperArm read(DataNode entry, Consumer<String> warnings, List<Path> read) {
    Optional<DataNode> choices = Optional.of(entry).filter(DataNode::isMap);
    Path urdf = choices.map(map -> map.allowOnly(KEYS).get("urdf")).orElse(entry).path();
    return assemble(new Assembly(urdf, choices, warnings), read);
  }

  private static GripperArm assemble(Assembly assembly, List<Path> read) {
    RobotDescription robot = assembly.description();
    Map<Integer, Double> home = new TreeMap<>();
    assembly
        .choice("home")
        .ifPresent(map -> map.entries().forEach((j, at) -> set(robot, j, at, home)));
    Stream<Path> urdfs =
        Stream.concat(
            Stream.of(assembly.urdf()), assembly.choice("gripper").map(DataNode::path).stream());
    return new GripperArm(robot, home, Stream.concat(read.stream(), urdfs).toList());
  }

  private static void set(
      RobotDescription robot, String joint, DataNode value, Map<Integer, Double> posture) {
    int dof;
    try {
      dof = robot.model().dofIndex(joint);
    } catch (InputException e) {
      throw e.at(value.file(), value.line());
    }
    Joint.Limits limits = robot.model().dofs().get(dof).limits();
    if (limits.clamp(value.number()) != value.number()) {
      throw value.error(
          "joint \"" + joint + "\" cannot be at " + value.text(),
          "Keep it within " + limits.lower() + " and " + limits.upper());
    }
    posture.put(dof, value.number());
  }
}
