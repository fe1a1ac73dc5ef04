package prehend.control.aico;

import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;

/**
 * Follows a plan by its backward messages, one slice a cycle, with its tasks still active (section
 * IV-B.1). The state fed back is the commanded one, since the joints' own controllers lag it.
 */
public final class FollowPlan implements Skill {
  /** An arm this far [rad] behind its command has run into something. */
  private static final double BLOCKED_LAG = 0.15;

  private static final double ARRIVED_LAG = 0.001;
  private static final double ARRIVED_LAG_BY_VELOCITY = 0.02;
  private static final double LONGEST_SETTLING = 0.6;

  private final String name;
  private final MotionPlan plan;
  private final JointServo servo;
  private final double period;
  private double[] state;
  private int slice;

  public FollowPlan(String name, RobotDescription robot, MotionPlan plan) {
    this.name = name;
    this.plan = plan;
    servo = new JointServo(robot, plan.dofs());
    period = robot.period();
    state = plan.state(0);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void start(Observation observation) {
    state = plan.state(0);
    slice = 0;
  }

  @Override
  public Outcome step(Observation observation, Command command) {
    if (servo.lag(state, observation, true) > BLOCKED_LAG) {
      command.holdAll();
      return Outcome.failed("the arm was blocked during " + name);
    }
    slice++;
    if (slice <= plan.slices()) {
      plan.stepInto(slice, state);
      servo.send(state, plan.tau() / period, observation, command);
    } else if (hasArrived(observation) || (slice - plan.slices()) * period > LONGEST_SETTLING) {
      servo.stop(command);
      return Outcome.done("arrived");
    } else {
      servo.send(state, 0, observation, command);
    }
    return Outcome.RUNNING;
  }

  private boolean hasArrived(Observation observation) {
    return servo.lag(state, observation, true) < ARRIVED_LAG
        && servo.lag(state, observation, false) < ARRIVED_LAG_BY_VELOCITY;
  }
}
