package prehend.worlds.internal.touch;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.model.Inertia;
import prehend.core.model.Joint;
import prehend.core.model.Kinematics;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;
import prehend.core.sensor.BioTac;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.learning.graph.TouchRig;
import prehend.sim.Drive;
import prehend.sim.Scene;

/**
 * A Barrett WAM whose hand pinches between two BioTacs. The fingers' spread and the third finger
 * are locked, and each BioTac sits on a bracket that makes the pads parallel at {@link #GAP}.
 */
final class PinchingWam {
  static final String NAME = "wam-biotac";

  /** Between the pads when they are parallel [m]. */
  static final double GAP = 0.05;

  /** The fingers' angle at that gap [rad]. */
  static final double PINCH = 1.38;

  /** By so much more the fingers are told to close, for a grip of about 30 N [rad]. */
  static final double SQUEEZE = 0.06;

  /** From the middle of the pads to the tool's origin, where a held tool ends [m]. */
  static final double TOOL_REACH = 0.045;

  private static final double PADS_FROM_PALM = 0.195;
  private static final double SKIN_RADIUS = 0.007;
  private static final double SKIN_LENGTH = 0.02;
  private static final double SKIN_MASS = 0.01;
  private static final double SKIN_FRICTION = 1.2;
  private static final double RATE = 100;
  private static final Drive FINGERS = Drive.STIFF.withStiffness(60);

  /** The tool points down, and the last joint has room for half a turn anticlockwise. */
  private static final double[] HOME = {0, 0.55, 0, 1.95, 0, Math.PI - 2.5, 1.2};

  /** The most by which stretched cables make a large joint's motor misreport it [rad]. */
  private static final double STRETCH = 0.0073;

  static final List<Integer> STRETCHING = List.of(1, 2, 4);

  static final RobotDescription ROBOT = describe();

  private PinchingWam() {}

  /** A scene with the arm at home and the fingers at an angle. */
  static Scene.Builder scene(double fingers) {
    Scene.Builder scene =
        Scene.builder(ROBOT)
            .posture(home(fingers))
            .drive(TouchRig.HAND, FINGERS)
            .robotFriction(SKIN_FRICTION);
    for (int joint : STRETCHING) {
      scene.transmissionError("arm_" + joint, angle -> stretch(joint, angle));
    }
    return scene;
  }

  /** It belongs to the robot, not to a trial, so demonstrations absorb it where they were given. */
  static double stretch(int joint, double angle) {
    return STRETCH * Math.sin(2 * angle + joint);
  }

  /** Where the tool truly is at home. */
  static Pose worldFromHome() {
    Kinematics kinematics = new Kinematics(ROBOT.model());
    kinematics.update(home(PINCH));
    return kinematics.pose(ROBOT.model().linkIndex(TouchRig.TOOL));
  }

  private static double[] home(double fingers) {
    double[] posture = Arrays.copyOf(HOME, ROBOT.model().dofCount());
    Arrays.fill(posture, HOME.length, posture.length, fingers);
    return posture;
  }

  private static RobotDescription describe() {
    RobotModel model = BuiltInRobots.wam().attach("flange", Pose.IDENTITY, hand());
    List<Integer> dofs = IntStream.range(0, model.dofCount()).boxed().toList();
    List<JointGroup> groups =
        List.of(
            new JointGroup(
                TouchRig.ARM,
                dofs.subList(0, HOME.length),
                Set.of(CommandMode.TORQUE, CommandMode.POSITION),
                RATE),
            new JointGroup(
                TouchRig.HAND,
                dofs.subList(HOME.length, dofs.size()),
                Set.of(CommandMode.POSITION),
                RATE));
    List<Sensor> sensors =
        List.of(
            new ForceTorqueSensor(TouchRig.WRIST, "palm", RATE),
            new BioTac("biotac1", "biotac1"),
            new BioTac("biotac2", "biotac2"));
    return new RobotDescription(NAME, model, 1 / RATE, groups, sensors);
  }

  private static RobotModel hand() {
    RobotModel whole = BuiltInRobots.barrettHand();
    List<Joint> joints = whole.joints().stream().map(PinchingWam::lockedIfIdle).toList();
    RobotModel hand = new RobotModel(whole.name(), whole.links(), joints);
    Kinematics pinching = new Kinematics(hand);
    pinching.update(new double[] {PINCH, PINCH});
    for (int finger = 1; finger <= 2; finger++) {
      String distal = "finger" + finger + "_distal";
      Pose palmFromDistal = pinching.pose(pinching.model().linkIndex(distal));
      Pose mount = palmFromDistal.inverse().times(palmFromSkin(finger == 1 ? -1 : 1));
      hand = hand.attach(distal, mount, bioTac("biotac" + finger));
    }
    Link tool = new Link(TouchRig.TOOL, Inertia.NONE, List::of);
    return hand.attach("palm", Pose.at(0, 0, PADS_FROM_PALM + TOOL_REACH), alone(tool));
  }

  private static Joint lockedIfIdle(Joint joint) {
    boolean spreads = joint.name().startsWith("hand_spread");
    if (!spreads && !joint.name().startsWith("finger3")) {
      return joint;
    }
    Pose turn = new Pose(Vec3.ZERO, Rotation.about(joint.axis(), spreads ? Math.PI / 2 : 0));
    return Joint.fixed(
        joint.name(), joint.parent(), joint.child(), joint.parentFromChild().times(turn));
  }

  /** The tip points along the palm's z and the pad inward, from the side (±1) of the palm's x. */
  private static Pose palmFromSkin(int side) {
    double[] axes = {0, 0, side, 0, -side, 0, 1, 0, 0};
    Vec3 tip = new Vec3(side * (GAP / 2 + SKIN_RADIUS), 0, PADS_FROM_PALM + SKIN_LENGTH / 2);
    return new Pose(tip, Rotation.fromMatrix(axes, 0));
  }

  private static RobotModel bioTac(String name) {
    Pose middle =
        new Pose(new Vec3(-SKIN_LENGTH / 2, 0, 0), Rotation.about(Vec3.UNIT_Y, Math.PI / 2));
    Solid skin = new Solid(new Shape.Capsule(SKIN_RADIUS, SKIN_LENGTH), middle);
    double moment = SKIN_MASS * SKIN_RADIUS * SKIN_RADIUS;
    Inertia inertia = new Inertia(SKIN_MASS, middle, moment, 0, 0, moment, 0, moment);
    return alone(new Link(name, inertia, () -> List.of(skin)));
  }

  private static RobotModel alone(Link link) {
    return new RobotModel(link.name(), List.of(link), List.of());
  }
}
