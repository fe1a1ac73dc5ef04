package prehend.control.moveit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import prehend.control.collision.CollisionScene;
import prehend.control.collision.Proximities;
import prehend.control.path.PathPlanner;
import prehend.core.model.Joint;
import prehend.core.model.Kinematics;

/**
 * A scene, the dofs that may move in it, a start, and goals of which any one will do: what a {@link
 * PathPlanner} needs. Start and goals are whole joint vectors. Immutable.
 */
public final class MotionProblem {
  private final CollisionScene scene;
  private final List<Integer> dofs;
  private final double[] start;
  private final List<double[]> goals = new ArrayList<>();

  MotionProblem(CollisionScene scene, List<Integer> dofs, double[] start, List<double[]> goals) {
    this.scene = scene;
    this.dofs = List.copyOf(dofs);
    this.start = start.clone();
    goals.forEach(goal -> this.goals.add(goal.clone()));
  }

  public CollisionScene scene() {
    return scene;
  }

  public List<Integer> dofs() {
    return dofs;
  }

  public double[] start() {
    return start.clone();
  }

  public List<double[]> goals() {
    return goals.stream().map(double[]::clone).toList();
  }

  /** Why no path can start or end at a posture, such as "in collision: ..."; empty if one can. */
  public Optional<String> objection(double[] q) {
    for (int dof : dofs) {
      Joint joint = scene.model().dofs().get(dof);
      if (joint.limits().clamp(q[dof]) != q[dof]) {
        return Optional.of(
            String.format(
                Locale.ROOT,
                "outside the joint limits: %s is %.4f, not within %.4f to %.4f",
                joint.name(),
                q[dof],
                joint.limits().lower(),
                joint.limits().upper()));
      }
    }
    Kinematics kinematics = new Kinematics(scene.model());
    kinematics.update(q);
    Proximities near = new Proximities(scene);
    if (near.isFree(kinematics)) {
      return Optional.empty();
    }
    // The margin takes in pairs that only just touch.
    int deepest =
        IntStream.range(0, near.find(kinematics, 1e-6))
            .reduce((a, b) -> near.distance(b) < near.distance(a) ? b : a)
            .orElseThrow();
    return Optional.of(
        String.format(
            Locale.ROOT,
            "in collision: %s and %s overlap by %.1f mm",
            near.first(deepest),
            near.second(deepest),
            1000 * Math.max(0, -near.distance(deepest))));
  }
}
