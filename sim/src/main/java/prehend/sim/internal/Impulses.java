package prehend.sim.internal;

import java.util.Arrays;

/**
 * The impulses of motors, couplings and contacts. With the robot's joints folded into H, they solve
 * a small problem with the matrix J H⁻¹ Jᵀ. As in ode4j, it is solved first without friction, and
 * the normal forces that result bound the friction.
 */
final class Impulses {
  private final TreeMatrix tree;
  private final Rows rows;
  private final double step;

  /** L⁻¹ jᵀ for each row, which is written only for the bodies in its {@link #reach}. */
  private final double[][] responses;

  private final long[] reach;
  private final int[] island;
  private final BoxProgram program;
  private final BoxProgram.Point frictionless;
  private final BoxProgram.Point result;

  Impulses(TreeMatrix tree, int bodies, Rows rows, double step) {
    this.tree = tree;
    this.rows = rows;
    this.step = step;
    responses = new double[rows.capacity][6 * bodies];
    reach = new long[rows.capacity];
    island = new int[rows.capacity];
    program = new BoxProgram(rows.capacity);
    frictionless = new BoxProgram.Point(rows.capacity);
    result = new BoxProgram.Point(rows.capacity);
  }

  /** [N s] or [N m s]. */
  double of(int row) {
    return result.values[row];
  }

  /** Adds the impulses' effect to a momentum that has been divided by L; false on giving up. */
  boolean solve(double[] momentum) {
    long unsolved = respond();
    program.matrixChanged();
    while (unsolved != 0) {
      long bodies = connectedTo(Long.lowestOneBit(unsolved));
      unsolved &= ~bodies;
      if (!solveIsland(bodies, momentum)) {
        return false;
      }
    }
    for (int row = 0; row < rows.count; row++) {
      for (long left = reach[row]; left != 0; left &= left - 1) {
        int at = 6 * Long.numberOfTrailingZeros(left);
        for (int i = 0; i < 6; i++) {
          momentum[at + i] += of(row) * responses[row][at + i];
        }
      }
    }
    return true;
  }

  /** Returns the bodies that any row reaches. */
  private long respond() {
    long all = 0;
    boolean asBefore = true;
    for (int row = 0; row < rows.count; row++) {
      int second = rows.second[row];
      long bodies = tree.lineage(rows.first[row]) | (second < 0 ? 0 : tree.lineage(second));
      if (asBefore && bodies != reach[row]) {
        asBefore = false;
        frictionless.forget(row);
        result.forget(row);
      }
      reach[row] = bodies;
      all |= bodies;
      Arrays.fill(responses[row], 0);
      rows.addTo(responses[row], row, 1);
      tree.forward(bodies, responses[row]);
    }
    return all;
  }

  private long connectedTo(long body) {
    long bodies = body;
    for (long before = 0; bodies != before; ) {
      before = bodies;
      for (int row = 0; row < rows.count; row++) {
        bodies |= (reach[row] & bodies) == 0 ? 0 : reach[row];
      }
    }
    return bodies;
  }

  private boolean solveIsland(long bodies, double[] momentum) {
    int smooth = gather(bodies, false, 0);
    int count = gather(bodies, true, smooth);
    for (int k = 0; k < count; k++) {
      int row = island[k];
      for (int l = 0; l <= k; l++) {
        int other = island[l];
        double entry = TreeMatrix.dot(reach[row] & reach[other], responses[row], responses[other]);
        program.matrix[row][other] = entry;
        program.matrix[other][row] = entry;
      }
      program.matrix[row][row] += rows.give(row) / step;
      program.target[row] = rows.speed(row) - TreeMatrix.dot(reach[row], responses[row], momentum);
      program.lower[row] = step * rows.lower(row);
      program.upper[row] = step * rows.upper(row);
    }
    if (smooth < count && !program.solve(island, smooth, frictionless)) {
      return false;
    }
    for (int k = smooth; k < count; k++) {
      int row = island[k];
      program.upper[row] = Math.abs(rows.upper(row) * frictionless.values[rows.normal[row]]);
      program.lower[row] = -program.upper[row];
    }
    return program.solve(island, count, result);
  }

  /** Appends the rows of one kind to the island, and returns its new size. */
  private int gather(long bodies, boolean friction, int size) {
    int count = size;
    for (int row = 0; row < rows.count; row++) {
      if ((reach[row] & bodies) != 0 && (rows.normal[row] >= 0) == friction) {
        island[count++] = row;
      }
    }
    return count;
  }
}
