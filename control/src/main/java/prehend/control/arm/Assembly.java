package prehend.control.arm;

import static prehend.core.robot.CommandMode.POSITION;
import static prehend.core.robot.CommandMode.VELOCITY;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import prehend.control.grasp.Manipulator;
import prehend.control.gripper.internal.Jaws;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.io.Names;
import prehend.core.model.Joint;
import prehend.core.model.Kinematics;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;
import prehend.core.robot.JointGroup;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.core.urdf.Urdf;

/**
 * The steps from a URDF to a description with the names that programs expect.
 *
 * @param choices what the user says in place of what the structure suggests
 */
record Assembly(Path urdf, Optional<DataNode> choices, Consumer<String> warnings) {
  private static final double RATE = 100;

  /** A point and a turn about the vertical take four joints. */
  private static final int FEWEST_JOINTS = 4;

  private static final int MOST_JOINTS = 16;

  /** From the fingers' ends back to the tool frame, as on the Robotiq [m]. */
  private static final double TOOL_SETBACK = 0.01875;

  // For a joint whose file gives no speed limit [rad/s], and the most for the pads [m/s].
  private static final double USUAL_SPEED = 2;
  private static final double TOP_CLOSING_SPEED = 0.4;

  RobotDescription description() {
    RobotModel given = read(urdf);
    GripperSearch.Found gripper = gripper(given);
    String joint = gripper.joints().get(0);
    RobotModel model = withSpeeds(withTool(armAndGripper(gripper), joint), joint);
    RobotDescription robot = described(given.name(), model, joint);
    return facesBack(robot) ? described(given.name(), withToolTurned(model), joint) : robot;
  }

  private static RobotDescription described(String name, RobotModel model, String joint) {
    int hand = model.dofIndex(joint);
    List<Integer> arm =
        IntStream.range(0, model.dofCount()).filter(d -> d != hand).boxed().toList();
    String palm = Surgery.name(model, Jaws.of(model, hand).orElseThrow().palm());
    return new RobotDescription(
        name,
        model,
        1 / RATE,
        List.of(
            new JointGroup("arm", arm, Set.of(POSITION, VELOCITY), RATE),
            new JointGroup("hand", List.of(hand), Set.of(POSITION), RATE)),
        List.of(new ForceTorqueSensor("wrist", palm, RATE)));
  }

  Optional<DataNode> choice(String key) {
    return choices.flatMap(node -> node.find(key));
  }

  private RobotModel read(Path file) {
    List<Path> packages =
        choices.stream()
            .flatMap(node -> node.items("packages").stream())
            .map(DataNode::path)
            .toList();
    RobotModel model = Urdf.read(file, packages, warnings);
    // A missing mesh should show now, under its own file's name.
    model.links().forEach(Link::solids);
    return model;
  }

  private GripperSearch.Found gripper(RobotModel given) {
    RobotModel model = Surgery.withoutName(given, Jaws.TOOL);
    boolean replaces = choice("gripper").isPresent() || choice("flange").isPresent();
    if (replaces || GripperSearch.in(model).isEmpty()) {
      model = withNewGripper(given);
    }
    List<GripperSearch.Found> found = GripperSearch.in(model);
    List<String> names = found.stream().map(gripper -> gripper.joints().get(0)).toList();
    if (found.isEmpty()) {
      throw new InputException(
          choice("gripper").map(DataNode::path).orElse(urdf),
          "no joint moves two fingers with collision shapes towards each other",
          "Let the fingers' joints <mimic> one that has limits");
    }
    Optional<DataNode> joint = choice("joint");
    if (joint.isPresent()) {
      String name = joint.get().text();
      return found.stream()
          .filter(gripper -> gripper.joints().contains(name))
          .findFirst()
          .orElseThrow(
              () ->
                  joint
                      .get()
                      .error("\"" + name + "\" moves no gripper", Names.suggest(name, names)));
    }
    if (found.size() > 1) {
      throw new InputException(
          urdf,
          "the robot has several grippers: " + String.join(", ", names),
          "Choose one with joint: NAME in an arm file");
    }
    return found.get(0);
  }

  private RobotModel withNewGripper(RobotModel given) {
    Optional<Integer> chosen = choice("flange").map(link -> linkOf(given, link));
    RobotModel arm = chosen.map(link -> Surgery.cutAfter(given, link)).orElse(given);
    Flange flange;
    try {
      flange = chosen.map(link -> new Flange(link, Pose.IDENTITY)).orElseGet(() -> Flange.of(arm));
    } catch (InputException e) {
      throw e.in(urdf);
    }
    RobotModel gripper =
        choice("gripper").map(DataNode::path).map(this::read).orElseGet(BuiltInRobots::robotiq85);
    if (choice("gripper").isEmpty() && chosen.isEmpty()) {
      warnings.accept(
          urdf
              + ": the arm has no two-finger gripper, so it gets a Robotiq 2F-85 on \""
              + Surgery.name(arm, flange.link())
              + "\".");
    }
    return Surgery.withoutName(flange.carrying(arm, gripper), Jaws.TOOL);
  }

  /** Only the joints between the root and the gripper, and the gripper's own, keep moving. */
  private RobotModel armAndGripper(GripperSearch.Found gripper) {
    RobotModel model = gripper.model();
    List<String> kept =
        Surgery.movers(model, gripper.jaws().palm()).stream()
            .map(link -> model.dofs().get(model.driveOf(link).dof()).name())
            .distinct()
            .collect(Collectors.toCollection(ArrayList::new));
    if (kept.size() < FEWEST_JOINTS || kept.size() > MOST_JOINTS) {
      throw new InputException(
          urdf,
          kept.size() + " joints carry the gripper",
          "Give an arm of " + FEWEST_JOINTS + " to " + MOST_JOINTS + " joints");
    }
    kept.add(gripper.joints().get(0));
    List<String> others =
        model.dofs().stream().map(Joint::name).filter(name -> !kept.contains(name)).toList();
    if (!others.isEmpty()) {
      warnings.accept(urdf + ": these joints are locked: " + String.join(", ", others) + ".");
    }
    return Surgery.lockedExcept(model, kept);
  }

  private RobotModel withTool(RobotModel model, String joint) {
    Function<RobotModel, Jaws> jawsOf = any -> Jaws.of(any, any.dofIndex(joint)).orElseThrow();
    Jaws jaws = jawsOf.apply(model);
    Optional<DataNode> chosen = choice("tool");
    if (chosen.isEmpty()) {
      Pose palmFromTips = jaws.palmFromTips((jaws.widest() + jaws.narrowest()) / 2);
      Pose palmFromTool = palmFromTips.times(Pose.at(0, 0, -TOOL_SETBACK));
      return Surgery.withFrame(model, Jaws.TOOL, jaws.palm(), palmFromTool);
    }
    DataNode name = chosen.get();
    int link =
        name.text().equals(Jaws.TOOL) && Surgery.hasLink(model, Jaws.TOOL + "_")
            ? model.linkIndex(Jaws.TOOL + "_")
            : linkOf(model, name);
    Kinematics kinematics = new Kinematics(model);
    Pose palmFromLink = kinematics.pose(jaws.palm()).inverse().times(kinematics.pose(link));
    Vec3 closing = jaws.palmFromTips(0).orientation().rotate(Vec3.UNIT_Y);
    if (model.bodyOf(link) != model.bodyOf(jaws.palm())
        || Math.abs(palmFromLink.orientation().rotate(Vec3.UNIT_Z).dot(closing)) > Math.sqrt(0.5)) {
      throw name.error(
          "\"" + name.text() + "\" cannot be the tool frame",
          "Name a link that is fixed to the palm and whose z axis points out of the hand");
    }
    // With a link "tool", the jaws take its z axis and add their own closing direction.
    Jaws aimed = jawsOf.apply(Surgery.withFrame(model, Jaws.TOOL, jaws.palm(), palmFromLink));
    Pose palmFromTool = new Pose(palmFromLink.position(), aimed.palmFromTips(0).orientation());
    return Surgery.withFrame(model, Jaws.TOOL, jaws.palm(), palmFromTool);
  }

  /**
   * The two fingers are alike, so the tool's y axis may point to either. Taught motions have it
   * along the world's, which should be near to home and leave the wrist room to turn.
   */
  private static boolean facesBack(RobotDescription robot) {
    RobotModel model = robot.model();
    double[] home = Manipulator.readyPosture(robot);
    Kinematics kinematics = new Kinematics(model);
    kinematics.update(home);
    Vec3 closing = kinematics.pose(model.linkIndex(Jaws.TOOL)).orientation().rotate(Vec3.UNIT_Y);
    if (Math.abs(closing.y()) > Math.sqrt(0.5)) {
      return closing.y() < 0;
    }
    int last = robot.group("arm").dof(robot.group("arm").size() - 1);
    Joint wrist = model.dofs().get(last);
    Vec3 axis = kinematics.pose(model.linkIndex(wrist.child())).orientation().rotate(wrist.axis());
    double turn = Math.signum(axis.z() * closing.x()) * Math.PI / 2;
    return room(wrist, home[last] - turn) > room(wrist, home[last] + turn);
  }

  /** How far a joint can turn either way from a position, up to half a turn [rad]. */
  private static double room(Joint joint, double position) {
    Joint.Limits limits = joint.limits();
    return Math.min(Math.PI, Math.min(position - limits.lower(), limits.upper() - position));
  }

  private static RobotModel withToolTurned(RobotModel model) {
    Pose halfTurn = new Pose(Vec3.ZERO, Rotation.about(Vec3.UNIT_Z, Math.PI));
    return Surgery.withJoints(
        model,
        joint ->
            joint.child().equals(Jaws.TOOL)
                ? Joint.fixed(
                    joint.name(),
                    joint.parent(),
                    Jaws.TOOL,
                    joint.parentFromChild().times(halfTurn))
                : joint);
  }

  /** Planning needs every joint's speed, and fingers that snap shut would fling an object. */
  private static RobotModel withSpeeds(RobotModel model, String gripper) {
    double gearing = Jaws.of(model, model.dofIndex(gripper)).orElseThrow().gearing();
    return Surgery.withJoints(
        model,
        joint -> {
          Joint.Limits old = joint.limits();
          double speed = Double.isFinite(old.speed()) ? old.speed() : USUAL_SPEED;
          if (joint.name().equals(gripper)) {
            speed = Math.min(speed, TOP_CLOSING_SPEED / gearing);
          }
          Joint.Limits limits = new Joint.Limits(old.lower(), old.upper(), speed, old.effort());
          return joint.isIndependent() ? Surgery.changed(joint, limits, null) : joint;
        });
  }

  private static int linkOf(RobotModel model, DataNode name) {
    try {
      return model.linkIndex(name.text());
    } catch (InputException e) {
      throw e.at(name.file(), name.line());
    }
  }
}
