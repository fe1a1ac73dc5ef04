package prehend.control.impedance;

import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;

/** Makes a tool behave as if a damped spring tied it to a target, whatever its arm takes. */
public interface Compliance {
  /**
   * Impedance control if the group takes torques, or else admittance control, which feels the
   * surroundings through the wrist: tare it first.
   */
  static Compliance of(RobotDescription robot, String group, String tool, WristWrench wrist) {
    return robot.group(group).takes(CommandMode.TORQUE)
        ? impedance(robot, group, tool)
        : admittance(robot, group, tool, wrist);
  }

  /** Equation 4 of Eiband et al. 2019, for a group that takes torques. */
  static Compliance impedance(RobotDescription robot, String group, String tool) {
    return new Impedance(robot, group, tool);
  }

  /** The same spring, simulated from the wrist's wrench, for a group that takes positions. */
  static Compliance admittance(
      RobotDescription robot, String group, String tool, WristWrench wrist) {
    return new Admittance(robot, group, tool, wrist, Admittance.FIRM);
  }

  /**
   * Takes over the arm where it is. A skill that follows another on the same controller need not
   * call it, and then goes on without a seam.
   */
  void start(Observation observation);

  /** Sets this cycle's command for the group's joints, and for no others. */
  void step(Observation observation, CartesianTarget target, Command command);
}
