package prehend.control.task;

import java.util.Arrays;

/** The value of a task variable and its Jacobian, row by row. It grows once and is then reused. */
public final class TaskRows {
  private static final int INITIAL_ROWS = 8;

  private final int dofCount;
  private double[] values = new double[INITIAL_ROWS];
  private double[] jacobian;
  private int size;

  public TaskRows(int dofCount) {
    this.dofCount = dofCount;
    jacobian = new double[INITIAL_ROWS * dofCount];
  }

  /** Adds a row whose gradient is 0, and returns where that starts in {@link #jacobian()}. */
  public int add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
      jacobian = Arrays.copyOf(jacobian, 2 * size * dofCount);
    }
    int offset = size * dofCount;
    Arrays.fill(jacobian, offset, offset + dofCount, 0);
    values[size++] = value;
    return offset;
  }

  /** The gradients, one joint vector after another. Ask for it anew after each {@link #add}. */
  public double[] jacobian() {
    return jacobian;
  }

  public int size() {
    return size;
  }

  public double value(int row) {
    return values[row];
  }

  public double derivative(int row, int dof) {
    return jacobian[row * dofCount + dof];
  }

  public void clear() {
    size = 0;
  }
}
