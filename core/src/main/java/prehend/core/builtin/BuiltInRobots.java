package prehend.core.builtin;

import static prehend.core.robot.CommandMode.POSITION;
import static prehend.core.robot.CommandMode.TORQUE;
import static prehend.core.robot.CommandMode.VELOCITY;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputFiles;
import prehend.core.model.RobotModel;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.core.sensor.TactileArray;
import prehend.core.urdf.Urdf;

/**
 * The built-in robots. An arm's root is {@code base} and its end {@code flange}; a hand's root is
 * {@code palm}. Each call reads the URDF again, so keep what it returns.
 */
public final class BuiltInRobots {
  /** Of the arms' commands and the wrist sensor [Hz]. */
  private static final double ARM_RATE = 100;

  private static final double SDH_RATE = 10;
  private static final double PAD_RATE = 30;
  private static final int PAD_ROWS = 6;
  private static final int PAD_COLUMNS = 14;

  /** Wider than the real cells, so that a pad covers the whole face of a distal link [m]. */
  private static final double PAD_PITCH = 0.0049;

  /** The pad's normal is the link's x, and its columns run along the link's z. */
  private static final Rotation LINK_FROM_PAD = new Rotation(0.5, 0.5, 0.5, 0.5);

  private static final Vec3 PROXIMAL_PAD = new Vec3(0.014, 0, 0.0522);
  private static final Vec3 DISTAL_PAD = new Vec3(0.014, 0, 0.03425);

  private BuiltInRobots() {}

  /** "lwa-sdh": the Schunk LWA 4D and SDH with six tactile arrays, as in Toussaint et al. 2010. */
  public static RobotDescription lwaSdh() {
    RobotModel arm = lwa();
    RobotModel model = arm.attach("flange", Pose.IDENTITY, sdh());
    List<Sensor> pads = new ArrayList<>();
    for (String finger : List.of("thumb", "finger1", "finger2")) {
      pads.add(pad(finger + "_proximal", PROXIMAL_PAD));
      pads.add(pad(finger + "_distal", DISTAL_PAD));
    }
    List<JointGroup> groups =
        List.of(
            new JointGroup("arm", range(0, arm.dofCount()), Set.of(POSITION), ARM_RATE),
            new JointGroup(
                "hand", range(arm.dofCount(), model.dofCount()), Set.of(VELOCITY), SDH_RATE));
    return new RobotDescription("lwa-sdh", model, 1 / ARM_RATE, groups, pads);
  }

  /** "lwr": the KUKA LWR IV with a wrist sensor and a Robotiq 2F-85, as in Eiband et al. 2019. */
  public static RobotDescription lwrRobotiq() {
    return withRobotiq("lwr", lwr(), Set.of(TORQUE, POSITION));
  }

  /** "ur5e": the UR5e with a wrist sensor and a Robotiq 2F-85. */
  public static RobotDescription ur5eRobotiq() {
    return withRobotiq("ur5e", ur5e(), Set.of(POSITION, VELOCITY));
  }

  /** "wam": a Barrett WAM with a BarrettHand, a wrist sensor and a link {@code tool}. */
  public static RobotDescription wamBarrett() {
    return WamRobots.single();
  }

  /**
   * "wam-pair": two of {@link #wamBarrett()}, prefixed {@code left_} and {@code right_}, as in
   * Kappler et al. 2015. The sensor {@code right_knuckles} reads that hand's outer joints' torques.
   */
  public static RobotDescription wamPair() {
    return WamRobots.pair();
  }

  /** The Schunk LWA 4D arm on its pedestal. */
  public static RobotModel lwa() {
    return part("lwa4d");
  }

  /** The KUKA LWR IV arm. */
  public static RobotModel lwr() {
    return part("lwr4");
  }

  /** The Universal Robots UR5e arm. */
  public static RobotModel ur5e() {
    return part("ur5e");
  }

  /** The Barrett WAM arm with seven joints. */
  public static RobotModel wam() {
    return part("wam");
  }

  /** The Schunk SDH: three fingers, seven dofs. */
  public static RobotModel sdh() {
    return part("sdh");
  }

  /** The Robotiq 2F-85. Its dof {@code gripper} is each finger's travel [m], 0 when open. */
  public static RobotModel robotiq85() {
    return part("robotiq85");
  }

  /** The BarrettHand: three fingers, four dofs. */
  public static RobotModel barrettHand() {
    return part("barrett-hand");
  }

  private static RobotDescription withRobotiq(String name, RobotModel arm, Set<CommandMode> modes) {
    RobotModel model = arm.attach("flange", Pose.IDENTITY, robotiq85());
    List<JointGroup> groups =
        List.of(
            new JointGroup("arm", range(0, arm.dofCount()), modes, ARM_RATE),
            new JointGroup("hand", List.of(model.dofIndex("gripper")), Set.of(POSITION), ARM_RATE));
    Sensor wrist = new ForceTorqueSensor("wrist", "palm", ARM_RATE);
    return new RobotDescription(name, model, 1 / ARM_RATE, groups, List.of(wrist));
  }

  private static TactileArray pad(String link, Vec3 centre) {
    Pose linkFromPad = new Pose(centre, LINK_FROM_PAD);
    return new TactileArray(link, link, linkFromPad, PAD_ROWS, PAD_COLUMNS, PAD_PITCH, PAD_RATE);
  }

  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  private static RobotModel part(String name) {
    String file = name + ".urdf";
    return Urdf.parse(
        Path.of(file),
        InputFiles.readResource(BuiltInRobots.class, file),
        warning -> {
          throw new IllegalStateException(warning);
        });
  }
}
