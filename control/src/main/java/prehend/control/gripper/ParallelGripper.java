package prehend.control.gripper;

import prehend.control.gripper.internal.Jaws;
import prehend.core.io.InputException;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;

/**
 * A gripper whose one joint moves two opposed fingers, through any linkage. Its grasp status comes
 * from that joint's position alone, so any driver will do.
 */
public final class ParallelGripper {
  /** An opening this near its goal has reached it [m]. */
  private static final double ARRIVED = 0.004;

  /** A greater change of the opening is motion, and not noise or rounding [m]. */
  private static final double MOTION = 0.001;

  /** Fingers that have not moved for this long have stopped [s]. */
  private static final double STILL_TIME = 0.1;

  /** A gripper and its driver may take this long to react [s]. */
  private static final double REACTION_TIME = 0.25;

  private final Jaws jaws;
  private final double jointSpeed;
  private double goal;
  private boolean newGoal = true;
  private double opening;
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
    jaws =
        Jaws.of(robot.model(), hand.dof(0))
            .filter(found -> hand.size() == 1)
            .orElseThrow(
                () ->
                    new InputException(
                        "\"" + group + "\" of robot " + robot.name() + " is no parallel gripper",
                        "Choose a robot whose hand has one joint, which moves two opposed fingers"));
    jointSpeed = robot.model().dofs().get(jaws.dof()).limits().speed();
    goal = jaws.widest();
    opening = goal;
  }

  /** Follows the fingers. Call it in every cycle; more often does no harm. */
  public void update(Observation observation) {
    double time = observation.time();
    opening = jaws.gapAt(observation.positions()[jaws.dof()]);
    if (newGoal || Math.abs(opening - lastMovedTo) > MOTION) {
      stoppedFrom = time + (newGoal ? REACTION_TIME : STILL_TIME);
      lastMovedTo = opening;
      newGoal = false;
    }
    if (Math.abs(opening - goal) < ARRIVED) {
      status = Status.EMPTY;
    } else if (time < stoppedFrom) {
      status = Status.MOVING;
    } else {
      status = goal == jaws.narrowest() ? Status.HOLDING : Status.EMPTY;
    }
  }

  /** Closes until something is held, or opens fully. */
  public void setClosed(boolean closed, Command command) {
    setOpening(closed ? 0 : jaws.widest(), command);
  }

  /** Moves the fingers to a distance apart [m], or as near to it as they can go. */
  public void setOpening(double distance, Command command) {
    double possible = Math.max(jaws.narrowest(), Math.min(jaws.widest(), distance));
    if (possible != goal) {
      goal = possible;
      newGoal = true;
      status = Status.MOVING;
    }
    command.set(jaws.dof(), CommandMode.POSITION, jaws.positionFor(goal));
  }

  public Status status() {
    return status;
  }

  /** The distance between the fingers [m]. */
  public double opening() {
    return opening;
  }

  /** The distance between the fingers when they are fully open [m]. */
  public double widestOpening() {
    return jaws.widest();
  }

  /** How fast the opening changes [m/s]. */
  public double speed() {
    return jaws.gearing() * jointSpeed;
  }
}
