package prehend.learning.graph;

import java.util.Arrays;
import java.util.function.Function;
import prehend.control.impedance.CartesianTarget;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Transform;
import prehend.core.geometry.Vec3;
import prehend.core.internal.MinimumJerk;
import prehend.core.internal.Poses;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;

/**
 * A skill as a force-position controller. The tool goes straight to its goal. Along an axis on
 * which the goal has a force it is soft and presses: all the way if the last goal pressed so too,
 * or else as it arrives.
 */
final class Approach implements Skill {
  /** The share of the teacher's time that was motion and not pause. */
  private static final double MOVING_SHARE = 0.7;

  /** [s] */
  private static final double SHORTEST_MOVE = 0.4;

  private static final double PRESS_TIME = 0.25;
  private static final double SETTLING_TIME = 0.3;

  /** Mean speeds that no move exceeds, wherever it starts: [m/s] and [rad/s]. */
  private static final double FASTEST = 0.15;

  private static final double FASTEST_TURN = 1.2;

  private final String name;
  private final Performer performer;
  private final Function<Pose, SkillGoal> goalFrom;
  private final double[] forceBefore = new double[3];
  private final double[] force = new double[3];
  private final double[] from = new double[7];
  private final double[] stride = new double[6];
  private final double[] fingersBefore;
  private final double[] fingers;
  private final Transform worldFromObject = new Transform();
  private double began;
  private double duration;

  /** The goal is a function of the tool's pose in the object's frame as the skill starts. */
  Approach(String name, Performer performer, Vec3 before, Function<Pose, SkillGoal> goalFrom) {
    this.name = name;
    this.performer = performer;
    this.goalFrom = goalFrom;
    before.copyTo(forceBefore, 0);
    fingersBefore = new double[performer.fingers.length];
    fingers = new double[fingersBefore.length];
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void start(Observation observation) {
    Pose frame = performer.worldFromObject();
    Pose tool = performer.worldFromTool(observation);
    SkillGoal goal = goalFrom.apply(frame.inverse().times(tool));
    worldFromObject.set(frame);
    tool.copyTo(from, 0);
    double[] to = new double[from.length];
    frame.times(goal.objectFromTool()).copyTo(to, 0);
    Poses.difference(from, to, stride);
    goal.force().copyTo(force, 0);
    Arrays.setAll(fingersBefore, i -> performer.fingers[i]);
    Arrays.setAll(fingers, goal.fingers()::get);
    double least =
        Math.max(Poses.length(stride, 0) / FASTEST, Poses.length(stride, 3) / FASTEST_TURN);
    duration = Math.max(Math.max(SHORTEST_MOVE, least), MOVING_SHARE * goal.duration());
    began = observation.time();
    CartesianTarget target = performer.target;
    target.setAxes(frame.orientation());
    target.setStiffness(Performer.FIRM, Performer.ANGULAR);
    for (int axis = 0; axis < force.length; axis++) {
      target.stiffness()[axis] = force[axis] == 0 ? Performer.FIRM : Performer.SOFT;
    }
  }

  @Override
  public Outcome step(Observation observation, Command command) {
    double time = observation.time() - began;
    if (time >= duration + SETTLING_TIME) {
      return Outcome.done("arrived");
    }
    double u = Math.min(1, time / duration);
    double share = MinimumJerk.share(u);
    CartesianTarget target = performer.target;
    Poses.move(from, stride, share, target.pose());
    for (int i = 0; i < stride.length; i++) {
      target.twist()[i] = stride[i] * 30 * u * u * (1 - u) * (1 - u) / duration;
      target.acceleration()[i] = stride[i] * 60 * u * (1 - u) * (1 - 2 * u) / (duration * duration);
    }
    performer.limitStretch(observation);
    for (int row = 0; row < force.length; row++) {
      target.wrench()[row] =
          worldFromObject.rotated(row, press(0, time), press(1, time), press(2, time));
    }
    for (int i = 0; i < fingers.length; i++) {
      performer.fingers[i] = fingers[i] + (1 - share) * (fingersBefore[i] - fingers[i]);
    }
    return performer.drive(observation, command);
  }

  private double press(int axis, double time) {
    double since = force[axis] * forceBefore[axis] > 0 ? 0 : duration - PRESS_TIME;
    return force[axis] * MinimumJerk.share((time - since) / PRESS_TIME);
  }
}
