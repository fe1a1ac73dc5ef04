package prehend.learning.solutions;

import java.util.List;
import prehend.control.gripper.ParallelGripper;
import prehend.control.impedance.Compliance;
import prehend.control.impedance.ToolState;
import prehend.control.impedance.WristWrench;
import prehend.core.recording.Channels;
import prehend.core.recording.Signals;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;

/**
 * An arm with a wrist sensor and a gripper, and the paper's 15 signals from them. Demonstrations
 * and executions are both read through it, so they agree in frames, signs and units.
 */
public final class Effector implements Signals {
  private static final int POSE_SIZE = 7;
  private static final int OPENING = 13;
  private static final int GRASP = 14;

  private final ToolState tool;
  private final WristWrench wrist;
  private final ParallelGripper gripper;
  private final Compliance compliance;
  private final double[] wrench = new double[6];

  /** For the groups "arm" and "hand", the link "tool" and the sensor "wrist". */
  public Effector(RobotDescription robot) {
    this(robot, "arm", "hand", "tool", "wrist");
  }

  /** For a robot with other names. One that lacks any of them is refused. */
  public Effector(RobotDescription robot, String arm, String hand, String tool, String sensor) {
    this.wrist = new WristWrench(robot, sensor, tool);
    this.tool = new ToolState(robot, arm, tool);
    this.gripper = new ParallelGripper(robot, hand);
    this.compliance = Compliance.of(robot, arm, tool, wrist);
  }

  @Override
  public List<String> channels() {
    return Channels.STANDARD;
  }

  @Override
  public void read(Observation observation, double[] values) {
    tool.update(observation);
    wrist.read(observation, wrench);
    gripper.update(observation);
    System.arraycopy(tool.pose(), 0, values, 0, POSE_SIZE);
    System.arraycopy(wrench, 0, values, POSE_SIZE, wrench.length);
    values[OPENING] = gripper.opening();
    values[GRASP] = gripper.status().code();
  }

  /** The wrist sensor, which must be tared before it is read. */
  public WristWrench wrist() {
    return wrist;
  }

  /** The gripper, as of the last {@link #read}. */
  public ParallelGripper gripper() {
    return gripper;
  }

  ToolState tool() {
    return tool;
  }

  Compliance compliance() {
    return compliance;
  }
}
