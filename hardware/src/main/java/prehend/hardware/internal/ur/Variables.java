package prehend.hardware.internal.ur;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import prehend.core.geometry.Pose;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.DigitalInput;
import prehend.core.sensor.ForceTorqueSensor;

/** The state of the emulated controller, under its RTDE names. Lock it to read or write it. */
final class Variables {
  /** The vendor's client waits until the controller has been up for 40 s. */
  private static final double BOOTED = 100;

  private static final double[] NOTHING = {};

  final double[] targets = new double[Rtde.JOINTS];
  final Set<String> claimedInputs = new HashSet<>();
  double timestamp = BOOTED;
  double stoppedAt;
  int robotMode = Rtde.MODE_RUNNING;
  int safety = Rtde.SAFETY_NORMAL;
  int program = Rtde.PROGRAM_STOPPED;

  private final JointGroup arm;
  private final ForceTorqueSensor wrist;
  private final List<DigitalInput> inputs;
  private final Flange flange;
  private final Map<String, double[]> values = new HashMap<>();
  private final Map<String, Double> updatedAt = new HashMap<>();

  Variables(RobotDescription robot, JointGroup arm) {
    this.arm = arm;
    wrist = robot.sensors(ForceTorqueSensor.class).get(0);
    inputs = robot.sensors(DigitalInput.class);
    flange = new Flange(robot.model(), arm, wrist.link());
  }

  /** Moves the clock on by one controller cycle, and takes in the robot's state if it is new. */
  void advance(Observation observation, boolean stepped) {
    timestamp += 1 / Rtde.TOP_RATE;
    if (!stepped) {
      return;
    }
    double[] positions = ofArm(observation.positions());
    if (program != Rtde.PROGRAM_PLAYING) {
      System.arraycopy(positions, 0, targets, 0, Rtde.JOINTS);
    }
    values.put("actual_q", positions);
    values.put("actual_qd", ofArm(observation.velocities()));
    double[] wrench = new double[6];
    flange.toController(observation.positions(), observation.reading(wrist).values(), wrench);
    values.put("actual_TCP_force", wrench);
    Pose tool = flange.baseFromFlange(observation.positions());
    double[] pose = new double[6];
    tool.position().copyTo(pose, 0);
    tool.orientation().toVector().copyTo(pose, 3);
    values.put("actual_TCP_pose", pose);
    long bits = 0;
    for (int pin = 0; pin < inputs.size(); pin++) {
      bits |= inputs.get(pin).isOn(observation) ? 1L << pin : 0;
    }
    write("actual_digital_input_bits", (double) bits);
  }

  /** The values of an output; a field that is not emulated has none. */
  double[] read(String name) {
    return switch (name) {
      case "timestamp" -> new double[] {timestamp};
      case "target_q" -> targets;
      case "robot_mode" -> new double[] {robotMode};
      case "safety_mode", "safety_status" -> new double[] {safety};
      case "runtime_state" -> new double[] {program};
      case "speed_scaling", "target_speed_fraction" -> new double[] {1};
      case "robot_status_bits" ->
          new double[] {
            (robotMode > Rtde.MODE_POWER_OFF ? 1 : 0) + (program == Rtde.PROGRAM_PLAYING ? 2 : 0)
          };
      default -> values.getOrDefault(name, NOTHING);
    };
  }

  double register(String name) {
    return Arrays.stream(read(name)).findFirst().orElse(0);
  }

  void write(String name, double value) {
    values.put(name, new double[] {value});
    updatedAt.put(name, timestamp);
  }

  double updatedAt(String name) {
    return updatedAt.getOrDefault(name, 0.0);
  }

  boolean canMove() {
    return robotMode == Rtde.MODE_RUNNING && safety == Rtde.SAFETY_NORMAL;
  }

  void protectiveStop() {
    safety = Rtde.SAFETY_PROTECTIVE_STOP;
    program = program == Rtde.PROGRAM_PLAYING ? Rtde.PROGRAM_PAUSED : program;
    stoppedAt = timestamp;
  }

  private double[] ofArm(double[] jointVector) {
    return arm.dofs().stream().mapToDouble(dof -> jointVector[dof]).toArray();
  }
}
