package prehend.worlds.internal.sorting.program;

import java.util.function.BooleanSupplier;
import prehend.control.impedance.FreeDrive;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;
import prehend.learning.solutions.Effector;

/** Lets a person lead the arm, and works the gripper as they say. It never ends by itself. */
public final class Yielding implements Skill {
  private final FreeDrive freeDrive;
  private final Effector effector;
  private final BooleanSupplier closed;

  public Yielding(RobotDescription robot, Effector effector, BooleanSupplier closed) {
    freeDrive = new FreeDrive(robot, "arm", "tool", effector.wrist());
    this.effector = effector;
    this.closed = closed;
  }

  @Override
  public String name() {
    return freeDrive.name();
  }

  @Override
  public void start(Observation observation) {
    freeDrive.start(observation);
  }

  @Override
  public Outcome step(Observation observation, Command command) {
    effector.gripper().setClosed(closed.getAsBoolean(), command);
    return freeDrive.step(observation, command);
  }
}
