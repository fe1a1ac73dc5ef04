package prehend.control.impedance;

import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;

/**
 * Lets a person lead an arm; it never ends by itself. An arm that takes torques floats, and can be
 * held anywhere. One that takes positions follows its wrist sensor, so it must be held by the tool
 * and cannot tell the person from a load.
 */
public final class FreeDrive implements Skill {
  private final Compliance compliance;
  private final CartesianTarget slack = new CartesianTarget();

  public FreeDrive(RobotDescription robot, String group, String tool, WristWrench wrist) {
    compliance =
        robot.group(group).takes(CommandMode.TORQUE)
            ? new Impedance(robot, group, tool)
            : new Admittance(robot, group, tool, wrist, Admittance.LIGHT);
    slack.setStiffness(0, 0);
  }

  @Override
  public String name() {
    return "free drive";
  }

  @Override
  public void start(Observation observation) {
    compliance.start(observation);
  }

  @Override
  public Outcome step(Observation observation, Command command) {
    compliance.step(observation, slack, command);
    return Outcome.RUNNING;
  }
}
