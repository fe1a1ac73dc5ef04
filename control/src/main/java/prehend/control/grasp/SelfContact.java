package prehend.control.grasp;

import java.util.List;
import prehend.control.collision.CollisionScene;
import prehend.control.collision.Sweeps;
import prehend.control.task.Task;
import prehend.control.task.TaskVariable;
import prehend.control.task.TaskVariables;

/**
 * Keeps the robot's own links apart where y_COL is relaxed so that the hand can touch an item. It
 * acts only over the last millimetres, but there it outweighs the hand's goal.
 */
final class SelfContact {
  /** [m] */
  private static final double MARGIN = 0.006;

  private static final double PRECISION = 1e7;

  private final TaskVariable nearness;
  private final Sweeps sweeps;

  SelfContact(Surroundings surroundings) {
    CollisionScene robotAlone = surroundings.among(List.of());
    nearness = TaskVariables.collisions(robotAlone, MARGIN);
    sweeps = new Sweeps(robotAlone);
  }

  /** Pushes near links apart. It requires nothing, so a motion may start in contact. */
  Task avoided() {
    return unweighted().precision(PRECISION);
  }

  /** Refuses a posture in which links are nearer than half the margin, and changes no other. */
  Task refused() {
    return unweighted().within(MARGIN / 2);
  }

  /** Whether links touch at a whole joint vector. */
  boolean occursAt(double[] posture) {
    return !sweeps.isFree(posture);
  }

  private Task unweighted() {
    return Task.on("the arm's own links", nearness);
  }
}
