package prehend.control.task;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import prehend.control.internal.JointArguments;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

/**
 * Tasks on some of a robot's joints, and their task message (equations 4 and 5). A state is x = (q,
 * q̇) of those joints; the others keep their start posture. One per thread.
 */
public final class TaskSet {
  private final Kinematics kinematics;
  private final List<Integer> dofs;
  private final Task[] tasks;
  private final double[] posture;
  private final TaskRows rows;
  private final int[] dofOf;
  private final int[] columns;
  private final double[] gradient;
  private int nonZeros;
  private @Nullable String violated;

  /** The start posture is a whole joint vector; only {@code dofs} move. */
  public TaskSet(RobotModel model, double[] start, List<Integer> dofs, List<Task> tasks) {
    this.kinematics = new Kinematics(model);
    this.dofs = List.copyOf(JointArguments.dofs(model, dofs));
    this.tasks = tasks.toArray(Task[]::new);
    posture = JointArguments.posture("the start", model, start).clone();
    rows = new TaskRows(model.dofCount());
    dofOf = dofs.stream().mapToInt(Integer::intValue).toArray();
    columns = new int[dofOf.length];
    gradient = new double[dofOf.length];
  }

  public RobotModel model() {
    return kinematics.model();
  }

  /** The joints that move, in the order of a state. */
  public List<Integer> dofs() {
    return dofs;
  }

  /** The state of resting at a whole joint vector. */
  public double[] stateAt(double[] jointVector) {
    double[] state = new double[2 * dofOf.length];
    for (int i = 0; i < dofOf.length; i++) {
      state[i] = jointVector[dofOf[i]];
    }
    return state;
  }

  /** The whole joint vector of a state. */
  public double[] postureAt(double[] state) {
    moveTo(state);
    return posture.clone();
  }

  /**
   * Overwrites R and r with the cost of one slice, as xᵀRx − 2rᵀx around a state, and returns the
   * cost at that state.
   *
   * @param slice from 0 to {@code slices}
   * @param tau the length of a slice [s]
   */
  public double linearise(
      double[] state, int slice, int slices, double tau, DMatrixRMaj matrix, DMatrixRMaj vector) {
    moveTo(state);
    kinematics.update(posture);
    matrix.zero();
    vector.zero();
    violated = null;
    double cost = 0;
    for (Task task : tasks) {
      double share = task.share(slice, slices, tau);
      if (share > 0) {
        rows.clear();
        task.variable().evaluate(kinematics, rows);
        for (int row = 0; row < rows.size(); row++) {
          cost += addRow(task, row, share, state, matrix, vector);
        }
      }
    }
    return cost;
  }

  /** Whether the same tasks hold at a slice as at the one before. */
  public boolean continues(int slice, int slices) {
    for (Task task : tasks) {
      if (task.share(slice, slices, 1) != task.share(slice - 1, slices, 1)) {
        return false;
      }
    }
    return true;
  }

  /** The name of a task that the last linearised state misses by more than its tolerance. */
  public @Nullable String violated() {
    return violated;
  }

  private void moveTo(double[] state) {
    for (int i = 0; i < dofOf.length; i++) {
      posture[dofOf[i]] = state[i];
    }
  }

  private double addRow(
      Task task, int row, double share, double[] state, DMatrixRMaj matrix, DMatrixRMaj vector) {
    gather(row);
    int n = dofOf.length;
    double error = task.targetOf(row) - rows.value(row);
    double velocityError = task.targetVelocityOf(row) - project(state, n);
    if (violated == null && !(Math.abs(error) <= task.tolerance())) {
      violated = task.name();
    }
    double rho = share * task.positionWeight();
    double nu = share * task.velocityWeight();
    addBlock(0, rho, error + project(state, 0), matrix, vector);
    addBlock(n, nu, task.targetVelocityOf(row), matrix, vector);
    return rho * error * error + nu * velocityError * velocityError;
  }

  /** Most rows depend on few joints, so only those are kept. */
  private void gather(int row) {
    nonZeros = 0;
    for (int i = 0; i < dofOf.length; i++) {
      double derivative = rows.derivative(row, dofOf[i]);
      if (derivative != 0) {
        columns[nonZeros] = i;
        gradient[nonZeros++] = derivative;
      }
    }
  }

  private double project(double[] state, int block) {
    double sum = 0;
    for (int k = 0; k < nonZeros; k++) {
      sum += gradient[k] * state[block + columns[k]];
    }
    return sum;
  }

  private void addBlock(
      int block, double weight, double target, DMatrixRMaj matrix, DMatrixRMaj vector) {
    if (weight == 0) {
      return;
    }
    for (int k = 0; k < nonZeros; k++) {
      double weighted = weight * gradient[k];
      int rowStart = (block + columns[k]) * matrix.numCols + block;
      vector.data[block + columns[k]] += weighted * target;
      for (int l = 0; l < nonZeros; l++) {
        matrix.data[rowStart + columns[l]] += weighted * gradient[l];
      }
    }
  }
}
