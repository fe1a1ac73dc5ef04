package prehend.control.aico;

import java.util.Arrays;

/**
 * Equations 2 and 3 with M = 1, F = 0 and Q = 0: x' = Ax + Bu, where u is the joints' acceleration
 * at the cost uᵀHu. A and B are multiples of the identity block by block, so passing a message
 * through them takes one factorisation of the size of u. One per thread.
 */
final class PseudoDynamics {
  /** How much firmer the start state is held than one slice of control can move it. */
  private static final double START_FIRMNESS = 1e6;

  private final int n;
  private final double tau;
  private final double[] controlCost;
  private final Cholesky curvature;

  /** The rows of ZB, and then Bᵀz. */
  private final double[][] gain;

  private final double[] drive;
  private final double[] slope;

  /** Slices last τ [s]; H is diagonal, and given for each second. */
  PseudoDynamics(double tau, double[] controlCostPerSecond) {
    if (!(tau > 0) || Arrays.stream(controlCostPerSecond).anyMatch(cost -> !(cost > 0))) {
      throw new IllegalArgumentException("the slice length and every control cost must be > 0");
    }
    this.n = controlCostPerSecond.length;
    this.tau = tau;
    controlCost = Arrays.stream(controlCostPerSecond).map(cost -> tau * cost).toArray();
    curvature = new Cholesky(n);
    gain = new double[2 * n + 1][n];
    drive = gain[2 * n];
    slope = new double[2 * n];
  }

  /** The forward message of slice 0, which knows the start. */
  Potential startAt(double[] state) {
    Potential start = new Potential(2 * n);
    for (int i = 0; i < n; i++) {
      double weight = START_FIRMNESS * controlCost[i] / (tau * tau);
      start.pull(i, state[i], weight / (tau * tau));
      start.pull(n + i, state[n + i], weight);
    }
    return start;
  }

  /** Turns all that is known of a slice from itself and the past into the next one's message. */
  void passForward(Potential message) {
    shear(message, -tau);
    absorbControl(message);
  }

  /** Turns the cost of a slice and its future into the cost-to-go of the one before. */
  void passBackward(Potential message) {
    absorbControl(message);
    shear(message, tau);
  }

  /** Overwrites a state with Ax: where it drifts without control (equation 7). */
  void drift(double[] state) {
    for (int i = 0; i < n; i++) {
      state[i] += tau * state[n + i];
    }
  }

  /**
   * Equation 8: moves a drifted state s to the best that control can reach, given the cost (Z, z)
   * of the slice that it enters. That is s + Bu with u = (H + BᵀZB)⁻¹ Bᵀ(z − Zs), which needs no
   * inverse of the singular S.
   */
  void steer(Potential entered, double[] state) {
    factorCurvature(entered);
    double[] u = pullAt(entered, state);
    curvature.solve(u);
    for (int i = 0; i < n; i++) {
      state[i] += tau * tau * u[i];
      state[n + i] += tau * u[i];
    }
  }

  /**
   * Shifts a part of the entered slice's cost so that steering from one state reaches the next,
   * which is when Bᵀ(z − Zx) = Hu. At an exact optimum there is nothing to shift.
   */
  void aim(Potential entered, double[] before, double[] after, Potential part) {
    double[] pull = pullAt(entered, after);
    for (int i = 0; i < n; i++) {
      double u = (after[n + i] - before[n + i]) / tau;
      part.shift.data[n + i] += (controlCost[i] * u - pull[i]) / tau;
    }
  }

  /** uᵀHu for the step between two states. */
  double cost(double[] before, double[] after) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      double u = (after[n + i] - before[n + i]) / tau;
      sum += controlCost[i] * u * u;
    }
    return sum;
  }

  /** Minimises over u: Z −= ZB (H + BᵀZB)⁻¹ BᵀZ, and z likewise. */
  private void absorbControl(Potential message) {
    factorCurvature(message);
    for (int row = 0; row < 2 * n; row++) {
      project(message.precision.data, 2 * n * row, gain[row]);
    }
    project(message.shift.data, 0, drive);
    curvature.whiten(gain);
    message.subtractProducts(gain);
  }

  /** Factors H + BᵀZB. */
  private void factorCurvature(Potential message) {
    double[] z = message.precision.data;
    for (int i = 0; i < n; i++) {
      double[] row = curvature.row(i);
      int q = 2 * n * i;
      int v = 2 * n * (n + i);
      for (int j = 0; j <= i; j++) {
        row[j] = tau * tau * (tau * (tau * z[q + j] + z[q + n + j] + z[v + j]) + z[v + n + j]);
      }
      row[i] += controlCost[i];
    }
    if (!curvature.factor()) {
      throw new ArithmeticException(
          "a task's Jacobian is not finite, or its precision is too high");
    }
  }

  /** Bᵀ(z − Zx), until the next call. */
  private double[] pullAt(Potential message, double[] state) {
    message.slopeAt(state, slope);
    project(slope, 0, drive);
    return drive;
  }

  /** Overwrites {@code out} with Bᵀ times the state that starts at an offset. */
  private void project(double[] values, int offset, double[] out) {
    for (int i = 0; i < n; i++) {
      out[i] = tau * (tau * values[offset + i] + values[offset + n + i]);
    }
  }

  /** Substitutes q + time q̇ for q, and leaves the precision exactly symmetric. */
  private void shear(Potential message, double time) {
    double[] z = message.precision.data;
    int width = 2 * n;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        double qq = z[width * i + j];
        double qv = z[width * i + n + j] + time * qq;
        double vq = z[width * j + n + i] + time * qq;
        double vv = z[width * (n + i) + n + j] + time * (qv + vq - time * qq);
        setPair(z, i, j, qq);
        setPair(z, i, n + j, qv);
        setPair(z, j, n + i, vq);
        setPair(z, n + i, n + j, vv);
      }
      message.shift.data[n + i] += time * message.shift.data[i];
    }
  }

  private void setPair(double[] matrix, int row, int column, double value) {
    matrix[2 * n * row + column] = value;
    matrix[2 * n * column + row] = value;
  }
}
