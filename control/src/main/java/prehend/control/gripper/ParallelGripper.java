package prehend.control.gripper;

import prehend.core.io.InputException;
import prehend.core.model.Joint;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;

/**
 * A gripper whose one joint is each finger's travel, from open to closed. Its grasp status comes
 * from that joint's position alone, so any driver will do.
 */
public final class ParallelGripper {
  /** Fingers this near their goal have reached it [m]. */
  private static final double ARRIVED = 0.002;

  /** More travel than this is motion, and not noise or rounding [m]. */
  private static final double MOTION = 0.0005;

  /** Fingers that have not moved for this long have stopped [s]. */
  private static final double STILL_TIME = 0.1;

  /** A gripper and its driver may take this long to react [s]. */
  private static final double REACTION_TIME = 0.25;

  private final int dof;
  private final Joint.Limits limits;
  private boolean closing;
  private boolean newGoal = true;
  private double position;
  private double lastMovedTo;
  private double stoppedFrom;
  private Status status = Status.MOVING;

  /** What the fingers do. */
  public enum Status {
    EMPTY,
    MOVING,
    HOLDING;

    /** As the channel {@code grasp} has it: -1, 0 or 1. */
    public int code() {
      return this == MOVING ? 0 : this == HOLDING ? 1 : -1;
    }
  }

  /** It starts by opening. */
  public ParallelGripper(RobotDescription robot, String group) {
    JointGroup hand = robot.group(group, CommandMode.POSITION);
    Joint joint = robot.model().dofs().get(hand.dof(0));
    if (hand.size() != 1 || joint.type() != Joint.Type.PRISMATIC) {
      throw new InputException(
          "\"" + group + "\" of robot " + robot.name() + " is no parallel gripper",
          "Choose a robot whose hand has one sliding joint");
    }
    dof = hand.dof(0);
    limits = joint.limits();
  }

  /** Follows the fingers. Call it in every cycle; more often does no harm. */
  public void update(Observation observation) {
    double time = observation.time();
    position = observation.positions()[dof];
    if (newGoal || Math.abs(position - lastMovedTo) > MOTION) {
      stoppedFrom = time + (newGoal ? REACTION_TIME : STILL_TIME);
      lastMovedTo = position;
      newGoal = false;
    }
    if (Math.abs(position - goal()) < ARRIVED) {
      status = Status.EMPTY;
    } else if (time < stoppedFrom) {
      status = Status.MOVING;
    } else {
      status = closing ? Status.HOLDING : Status.EMPTY;
    }
  }

  /** Closes until something is held, or opens fully. */
  public void setClosed(boolean closed, Command command) {
    if (closed != closing) {
      closing = closed;
      newGoal = true;
      status = Status.MOVING;
    }
    command.set(dof, CommandMode.POSITION, goal());
  }

  public Status status() {
    return status;
  }

  /** The distance between the fingers [m]. */
  public double opening() {
    return 2 * (limits.upper() - position);
  }

  /** The distance between the fingers when they are fully open [m]. */
  public double stroke() {
    return 2 * (limits.upper() - limits.lower());
  }

  /** How fast the opening changes [m/s]. */
  public double speed() {
    return 2 * limits.speed();
  }

  private double goal() {
    return closing ? limits.upper() : limits.lower();
  }
}
