package prehend.control.task;

import java.util.List;
import java.util.function.DoubleSupplier;
import prehend.control.collision.CollisionScene;
import prehend.control.collision.Proximities;
import prehend.core.geometry.Vec3;
import prehend.core.model.Joint;
import prehend.core.model.RobotModel;

/** The task variables of Toussaint 2010. Links are given by index; link 0 is the world. */
public final class TaskVariables {
  /** The paper's ε for collisions [m]. */
  public static final double COLLISION_MARGIN = 0.03;

  /** The paper's ε for joint limits [rad]. */
  public static final double LIMIT_MARGIN = 0.1;

  private static final List<Vec3> AXES = List.of(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z);

  private TaskVariables() {}

  /** y_EFF: where a point of a link is in the world. */
  public static TaskVariable position(int link, Vec3 point) {
    return stack(AXES.stream().map(axis -> offset(link, point, 0, axis)).toList());
  }

  /** One coordinate of a link's point: how far it lies along an axis of another link. */
  public static TaskVariable offset(int link, Vec3 point, int reference, Vec3 axis) {
    return new Offset(link, point, reference, axis);
  }

  /** Where an axis of a link points in the world. Its x and y are y_UP1 and y_UP2. */
  public static TaskVariable direction(int link, Vec3 axis) {
    return stack(AXES.stream().map(worldAxis -> alignment(link, axis, 0, worldAxis)).toList());
  }

  /** The cosine between axes of two links, such as the normals of opposing fingers. */
  public static TaskVariable alignment(int link, Vec3 axis, int otherLink, Vec3 otherAxis) {
    return new Alignment(link, axis, otherLink, otherAxis);
  }

  /** y_VEL: the joint positions themselves. */
  public static TaskVariable joints(List<Integer> dofs) {
    int[] indices = dofs.stream().mapToInt(Integer::intValue).toArray();
    return (kinematics, rows) -> {
      for (int dof : indices) {
        int row = rows.add(kinematics.position(dof));
        rows.jacobian()[row + dof] = 1;
      }
    };
  }

  /** For each pair of solids nearer than the margin [m], by how much; see {@link #sumOfSquares}. */
  public static TaskVariable collisions(CollisionScene scene, double margin) {
    Proximities proximities = new Proximities(scene);
    return (kinematics, rows) -> {
      int count = proximities.find(kinematics, margin);
      for (int i = 0; i < count; i++) {
        int row = rows.add(margin - proximities.distance(i));
        proximities.addGradient(i, kinematics, -1, rows.jacobian(), row);
      }
    };
  }

  /**
   * For each joint within the margin of a limit, how far within, as a share of the margin: 1 is at
   * the limit. A short range has a margin of a tenth of its length at most.
   */
  public static TaskVariable limits(RobotModel model, List<Integer> dofs, double margin) {
    int[] indices = dofs.stream().mapToInt(Integer::intValue).toArray();
    return (kinematics, rows) -> {
      for (int dof : indices) {
        Joint.Limits limits = model.dofs().get(dof).limits();
        double width = Math.min(margin, (limits.upper() - limits.lower()) / 10);
        double below = kinematics.position(dof) - limits.lower();
        double above = limits.upper() - kinematics.position(dof);
        if (width > 0 && Math.min(below, above) < width) {
          int row = rows.add(1 - Math.min(below, above) / width);
          rows.jacobian()[row + dof] = (below < above ? -1 : 1) / width;
        }
      }
    };
  }

  /**
   * The squares of a variable's rows as one scalar: the paper's y_COL and y_LIM. A task squares it
   * again, which is very flat near the margin, so conditioning the rows themselves converges
   * sooner.
   */
  public static TaskVariable sumOfSquares(RobotModel model, TaskVariable variable) {
    TaskRows parts = new TaskRows(model.dofCount());
    return (kinematics, rows) -> {
      parts.clear();
      variable.evaluate(kinematics, parts);
      double sum = 0;
      for (int part = 0; part < parts.size(); part++) {
        sum += parts.value(part) * parts.value(part);
      }
      int row = rows.add(sum);
      for (int part = 0; part < parts.size(); part++) {
        for (int dof = 0; dof < model.dofCount(); dof++) {
          rows.jacobian()[row + dof] += 2 * parts.value(part) * parts.derivative(part, dof);
        }
      }
    };
  }

  /**
   * One component of y_TAC. Its value is measured, not computed, and its Jacobian takes it to rise
   * by {@code gain} for each metre that the pad moves along its normal.
   */
  public static TaskVariable tactile(
      int link, Vec3 point, Vec3 normal, double gain, DoubleSupplier measured) {
    double[] at = new double[3];
    double[] n = new double[3];
    return (kinematics, rows) -> {
      kinematics.worldFromLink(link).transform(point, at, 0);
      kinematics.worldFromLink(link).rotate(normal, n, 0);
      int row = rows.add(measured.getAsDouble());
      kinematics.addForce(link, at, gain * n[0], gain * n[1], gain * n[2], rows.jacobian(), row);
    };
  }

  /** Several variables as one, their rows in turn. */
  public static TaskVariable stack(List<TaskVariable> variables) {
    TaskVariable[] parts = variables.toArray(TaskVariable[]::new);
    return (kinematics, rows) -> {
      for (TaskVariable part : parts) {
        part.evaluate(kinematics, rows);
      }
    };
  }
}
