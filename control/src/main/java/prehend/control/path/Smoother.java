package prehend.control.path;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import prehend.control.aico.Aico;
import prehend.control.collision.CollisionScene;
import prehend.control.task.Task;
import prehend.control.task.TaskSet;
import prehend.control.task.TaskVariable;
import prehend.control.task.TaskVariables;
import prehend.core.model.RobotModel;

/**
 * Pulls a path taut with AICO. Shortcuts stall where a path must slide along an obstacle to get
 * shorter; gradients do not. In a fixed time, the least squared speed is the shortest path.
 */
final class Smoother {
  private static final int SLICES = 64;

  /** Wide enough that the lines between slices usually stay clear too [m]. */
  private static final double MARGIN = 0.01;

  private static final double COLLISION_PRECISION = 1e6;
  private static final double LIMIT_MARGIN = 0.01;
  private static final double LIMIT_PRECISION = 10;
  private static final double GOAL_PRECISION = 1e6;
  private static final double CONTROL_COST = 1e-4;

  private Smoother() {}

  /** A path with the same ends, within the joint limits, but not yet known to be free. */
  static List<double[]> taut(CollisionScene scene, int[] moved, List<double[]> path) {
    RobotModel model = scene.model();
    List<Integer> dofs = IntStream.of(moved).boxed().toList();
    double[] goal = path.get(path.size() - 1);
    TaskVariable joints = TaskVariables.joints(dofs);
    List<Task> tasks =
        List.of(
            Task.on("length", joints).velocityPrecision(1),
            Task.on("goal", joints)
                .target(IntStream.of(moved).mapToDouble(dof -> goal[dof]).toArray())
                .precision(GOAL_PRECISION)
                .at(1),
            Task.on("collisions", TaskVariables.collisions(scene, MARGIN))
                .precision(COLLISION_PRECISION),
            Task.on("limits", TaskVariables.limits(model, dofs, LIMIT_MARGIN))
                .precision(LIMIT_PRECISION));
    List<double[]> seed =
        IntStream.rangeClosed(0, SLICES)
            .mapToObj(i -> JointPaths.at(path, (double) i / SLICES))
            .toList();
    double[] controlCost = IntStream.of(moved).mapToDouble(dof -> CONTROL_COST).toArray();
    TaskSet taskSet = new TaskSet(model, path.get(0), dofs, tasks);
    List<double[]> taut =
        new ArrayList<>(Aico.optimise(taskSet, controlCost, 1, SLICES, seed).postures());
    for (double[] q : taut) {
      dofs.forEach(dof -> q[dof] = model.dofs().get(dof).limits().clamp(q[dof]));
    }
    taut.set(0, path.get(0));
    taut.set(SLICES, goal);
    return taut;
  }
}
