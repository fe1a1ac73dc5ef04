package prehend.core.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.model.Inertia;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.core.sensor.JointTorqueSensor;

/** Barrett WAMs with BarrettHands and wrist force/torque sensors. */
final class WamRobots {
  /** Between the fingertips of a pinch grasp, in the palm's frame. */
  private static final Pose PALM_FROM_TOOL = Pose.at(0, -0.0025, 0.172);

  private static final double SINGLE_RATE = 100;

  /** Two cycles to each frame of a 30 Hz camera [Hz]. */
  private static final double PAIR_RATE = 60;

  /** Where the pair's left base stands; the right one mirrors it. Both face +x. */
  private static final Vec3 LEFT_BASE = new Vec3(0, 0.35, 0.6);

  private WamRobots() {}

  static RobotDescription single() {
    return describe("wam", armWithHand(), List.of(""), SINGLE_RATE, List.of());
  }

  static RobotDescription pair() {
    RobotModel arm = armWithHand();
    Vec3 rightBase = new Vec3(LEFT_BASE.x(), -LEFT_BASE.y(), LEFT_BASE.z());
    RobotModel model =
        frame("world")
            .attach("world", Pose.at(LEFT_BASE), arm.prefixed("left_"))
            .attach("world", Pose.at(rightBase), arm.prefixed("right_"));
    List<String> outerLinks =
        List.of("right_finger1_distal", "right_finger2_distal", "right_finger3_distal");
    Sensor knuckles = new JointTorqueSensor("right_knuckles", outerLinks, PAIR_RATE);
    return describe("wam-pair", model, List.of("left_", "right_"), PAIR_RATE, List.of(knuckles));
  }

  private static RobotModel armWithHand() {
    return BuiltInRobots.wam()
        .attach("flange", Pose.IDENTITY, BuiltInRobots.barrettHand())
        .attach("palm", PALM_FROM_TOOL, frame("tool"));
  }

  private static RobotModel frame(String name) {
    return new RobotModel(name, List.of(new Link(name, Inertia.NONE, List::of)), List.of());
  }

  private static RobotDescription describe(
      String name, RobotModel model, List<String> prefixes, double rate, List<Sensor> others) {
    List<JointGroup> groups = new ArrayList<>();
    List<Sensor> sensors = new ArrayList<>();
    for (String prefix : prefixes) {
      List<Integer> arm =
          IntStream.rangeClosed(1, 7).mapToObj(i -> model.dofIndex(prefix + "arm_" + i)).toList();
      List<Integer> hand =
          Stream.of("hand_spread", "finger1_1", "finger2_1", "finger3_1")
              .map(joint -> model.dofIndex(prefix + joint))
              .toList();
      groups.add(new JointGroup(prefix + "arm", arm, Set.of(CommandMode.POSITION), rate));
      groups.add(new JointGroup(prefix + "hand", hand, Set.of(CommandMode.POSITION), rate));
      sensors.add(new ForceTorqueSensor(prefix + "wrist", prefix + "palm", rate));
    }
    sensors.addAll(others);
    return new RobotDescription(name, model, 1 / rate, groups, sensors);
  }
}
