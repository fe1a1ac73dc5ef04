package prehend.control.dmp;

import java.util.ArrayList;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.geometry.Wrench;

/** A {@link HandPrimitive} in motion, which yields to forces that it does not expect. */
public final class HandRun {
  /** How far the path yields to an unexpected force [m/N], and at most [m]. */
  private static final double COMPLIANCE = 4e-4;

  private static final double LARGEST_SHIFT = 0.01;

  /** The same for torques [rad/(N m)] and [rad]. */
  private static final double ANGULAR_COMPLIANCE = 0.02;

  private static final double LARGEST_TURN = 0.05;

  private final DmpRun position;
  private final OrientationRun orientation;
  private final DmpRun wrench;
  private final DmpRun fingers;
  private final Pose taskFromStart;
  private Rotation taskFromGoal;

  HandRun(HandPrimitive primitive, HandState now, double progress) {
    position = primitive.position().run();
    orientation = primitive.orientation().run();
    wrench = primitive.wrench().run();
    fingers = primitive.fingers().run();
    step(progress * primitive.duration());
    taskFromStart = now.pose().times(startFromTool().inverse());
    taskFromGoal = taskFromStart.orientation().times(primitive.orientation().goal());
    for (int i = 0; i < now.fingers().length; i++) {
      fingers.start()[i] += now.fingers()[i] - fingers.position()[i];
      fingers.position()[i] = now.fingers()[i];
    }
  }

  /** Moves the goal, at any time. The expected wrench turns with it. */
  public void setGoal(Pose goal) {
    Pose startFromGoal = taskFromStart.inverse().times(goal);
    startFromGoal.position().copyTo(position.goal(), 0);
    orientation.setGoal(startFromGoal.orientation());
    taskFromGoal = goal.orientation();
  }

  /** Plays the rest as if the whole took this long [s]. */
  public void setDuration(double seconds) {
    position.setDuration(seconds);
    orientation.setDuration(seconds);
    wrench.setDuration(seconds);
    fingers.setDuration(seconds);
  }

  /** Couples the next steps to a measured wrench, as in Pastor et al. 2011. */
  public void feel(Wrench measured) {
    Wrench unexpected =
        measured
            .plus(expectedWrench().times(-1))
            .in(new Pose(Vec3.ZERO, taskFromStart.orientation().inverse()));
    unexpected.force().times(COMPLIANCE).limitedTo(LARGEST_SHIFT).copyTo(position.coupling(), 0);
    unexpected
        .torque()
        .times(ANGULAR_COMPLIANCE)
        .limitedTo(LARGEST_TURN)
        .copyTo(orientation.coupling(), 0);
  }

  /** Advances by a time [s]. */
  public void step(double seconds) {
    position.step(seconds);
    orientation.step(seconds);
    wrench.step(seconds);
    fingers.step(seconds);
  }

  /** Runs to the end in steps of a time [s], and returns the tool's positions on the way. */
  public List<Vec3> playOut(double seconds) {
    List<Vec3> path = new ArrayList<>();
    for (; progress() < 1; step(seconds)) {
      path.add(state().pose().position());
    }
    return path;
  }

  /** From 0 at the start to 1 at the end, and on while the run rests at its goal. */
  public double progress() {
    return position.progress();
  }

  /** Where the hand should be now, and what it should feel. */
  public HandState state() {
    return new HandState(
        taskFromStart.times(startFromTool()), expectedWrench(), fingers.position().clone());
  }

  private Pose startFromTool() {
    return new Pose(Vec3.of(position.position(), 0), orientation.orientation());
  }

  private Wrench expectedWrench() {
    return Wrench.of(wrench.position(), 0).in(new Pose(Vec3.ZERO, taskFromGoal));
  }
}
