package prehend.control.internal;

import prehend.control.gripper.ParallelGripper;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;

/** Works a gripper until its fingers stop. To close on nothing is a failure. */
record WorkGripper(ParallelGripper gripper, boolean closed) implements Skill {
  @Override
  public String name() {
    return closed ? "close the gripper" : "open the gripper";
  }

  @Override
  public void start(Observation observation) {}

  @Override
  public Outcome step(Observation observation, Command command) {
    gripper.setClosed(closed, command);
    gripper.update(observation);
    return switch (gripper.status()) {
      case MOVING -> Outcome.RUNNING;
      case HOLDING -> Outcome.done("holding");
      case EMPTY -> closed ? Outcome.failed("the gripper closed on nothing") : Outcome.done("open");
    };
  }
}
