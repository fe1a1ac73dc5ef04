package prehend.learning.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;

/**
 * Where a skill ends, in the frame of the task's object.
 *
 * @param force what the tool exerts there [N]; 0 along the axes that are under position control
 * @param fingers the angles that the fingers are told [rad]
 * @param duration how long the teacher took to get there from the goal before [s]
 */
record SkillGoal(Pose objectFromTool, Vec3 force, List<Double> fingers, double duration) {
  SkillGoal {
    fingers = List.copyOf(fingers);
  }

  static SkillGoal mean(List<SkillGoal> goals) {
    Pose pose = goals.get(0).objectFromTool;
    Vec3 force = Vec3.ZERO;
    double[] fingers = new double[goals.get(0).fingers.size()];
    double duration = 0;
    for (int i = 0; i < goals.size(); i++) {
      SkillGoal goal = goals.get(i);
      double share = 1.0 / (i + 1);
      pose = pose.interpolate(goal.objectFromTool, share);
      force = force.interpolate(goal.force, share);
      duration += share * (goal.duration - duration);
      Arrays.setAll(fingers, f -> fingers[f] + share * (goal.fingers.get(f) - fingers[f]));
    }
    return new SkillGoal(pose, force, Arrays.stream(fingers).boxed().toList(), duration);
  }

  SkillGoal lasting(double seconds) {
    return new SkillGoal(objectFromTool, force, fingers, seconds);
  }

  /** Without the components that are no more than friction or a held object's weight [N]. */
  SkillGoal withForcesAbove(double least) {
    DoubleUnaryOperator kept = value -> Math.abs(value) > least ? value : 0;
    Vec3 pressing =
        new Vec3(
            kept.applyAsDouble(force.x()),
            kept.applyAsDouble(force.y()),
            kept.applyAsDouble(force.z()));
    return new SkillGoal(objectFromTool, pressing, fingers, duration);
  }

  /** In units of a length [m] and of an angle [rad], which serves the tool and the fingers. */
  double distanceTo(SkillGoal other, double length, double angle) {
    double shift = objectFromTool.position().distanceTo(other.objectFromTool.position()) / length;
    double turn = objectFromTool.orientation().angleTo(other.objectFromTool.orientation()) / angle;
    double squares = shift * shift + turn * turn;
    for (int i = 0; i < fingers.size(); i++) {
      squares += Math.pow((fingers.get(i) - other.fingers.get(i)) / angle, 2);
    }
    return Math.sqrt(squares);
  }
}
