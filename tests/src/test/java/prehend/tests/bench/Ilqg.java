package prehend.tests.bench;

import static org.ejml.dense.row.CommonOps_DDRM.multAddTransA;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import prehend.control.task.TaskSet;

/**
 * The baseline for AICO: iLQG (Todorov and Li 2005) with Levenberg–Marquardt damping and a line
 * search, on the same tasks, dynamics and cost. It uses the blocks of A = (1 τ; 0 1) and B = (τ²;
 * τ), keeps the linearisation of an accepted step, and allocates nothing while it iterates.
 */
final class Ilqg {
  private static final int MOST_ITERATIONS = 100;
  private static final int MOST_HALVINGS = 3;
  private static final double LEAST_DAMPING = 0.1;

  private final TaskSet tasks;
  private final double[] controlCost;
  private final int n;
  private final int slices;
  private final double tau;
  private final CholeskyDecompositionInner_DDRM cholesky =
      new CholeskyDecompositionInner_DDRM(true);

  /** Each slice's cost is xᵀRx − 2rᵀx, and the cost-to-go xᵀVx − 2vᵀx. */
  private final DMatrixRMaj[] taskMatrices;

  private final DMatrixRMaj[] taskVectors;
  private final DMatrixRMaj valueMatrix;
  private final DMatrixRMaj valueVector;

  /** The policy is u = L⁻ᵀ(g − G Ax), where LLᵀ = H + BᵀVB, G = L⁻¹BᵀV and g = L⁻¹Bᵀv. */
  private final DMatrixRMaj[] factors;

  private final DMatrixRMaj[] gains;
  private final DMatrixRMaj[] offsets;
  private double[][] states;
  private double[][] trial;
  private final double[][] newton;
  private double cost;

  /** Starts from evenly timed whole joint vectors. H is diagonal, and given for each second. */
  Ilqg(TaskSet tasks, double[] controlCost, double duration, int slices, List<double[]> seed) {
    this.tasks = tasks;
    this.controlCost = controlCost;
    this.slices = slices;
    n = controlCost.length;
    tau = duration / slices;
    taskMatrices = matrices(2 * n, 2 * n);
    taskVectors = matrices(2 * n, 1);
    factors = matrices(n, n);
    gains = matrices(n, 2 * n);
    offsets = matrices(n, 1);
    valueMatrix = new DMatrixRMaj(2 * n, 2 * n);
    valueVector = new DMatrixRMaj(2 * n, 1);
    states = along(seed);
    trial = Arrays.stream(states).map(double[]::clone).toArray(double[][]::new);
    newton = Arrays.stream(states).map(double[]::clone).toArray(double[][]::new);
    cost = linearise(states);
  }

  double cost() {
    return cost;
  }

  List<double[]> postures() {
    return Arrays.stream(states).map(tasks::postureAt).toList();
  }

  /**
   * Iterates until the cost is low enough, or a whole step gains less than a share of it. It ends
   * with a feedback policy, as AICO does.
   *
   * @param longestStep for any joint in one iteration [rad]
   */
  Ilqg optimise(double enough, double leastGain, double longestStep) {
    double damping = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      passBackward(damping);
      if (cost <= enough) {
        break;
      }
      double share = Math.min(1, longestStep / passForward());
      double before = cost;
      boolean improved = search(share);
      if (cost <= enough || (improved && share == 1 && before - cost < leastGain * cost)) {
        break;
      }
      damping = improved ? damping / 5 : Math.max(LEAST_DAMPING, 10 * damping);
    }
    return this;
  }

  /** The dynamics are linear, so a shorter step is a point on the way to the whole one. */
  private boolean search(double firstShare) {
    double share = firstShare;
    for (int halving = 0; halving <= MOST_HALVINGS; halving++, share /= 2) {
      for (int t = 1; t <= slices; t++) {
        for (int i = 0; i < 2 * n; i++) {
          trial[t][i] = states[t][i] + share * (newton[t][i] - states[t][i]);
        }
      }
      double trialCost = linearise(trial);
      if (trialCost < cost) {
        double[][] spare = states;
        states = trial;
        trial = spare;
        cost = trialCost;
        return true;
      }
    }
    linearise(states);
    return false;
  }

  private double linearise(double[][] x) {
    double sum = 0;
    for (int t = 1; t <= slices; t++) {
      sum += tasks.linearise(x[t], t, slices, tau, taskMatrices[t], taskVectors[t]);
      for (int i = 0; i < n; i++) {
        double change = x[t][n + i] - x[t - 1][n + i];
        sum += controlCost[i] * change * change / tau;
      }
    }
    return sum;
  }

  /** The Riccati recursion. */
  private void passBackward(double damping) {
    valueMatrix.zero();
    valueVector.zero();
    for (int t = slices; t > 0; t--) {
      CommonOps_DDRM.addEquals(valueMatrix, taskMatrices[t]);
      CommonOps_DDRM.addEquals(valueVector, taskVectors[t]);
      for (int i = 0; i < n; i++) {
        valueMatrix.data[2 * n * i + i] += tau * damping;
        valueVector.data[i] += tau * damping * states[t][i];
      }
      findPolicy(factors[t], gains[t], offsets[t]);
      multAddTransA(-1, gains[t], gains[t], valueMatrix);
      multAddTransA(-1, gains[t], offsets[t], valueVector);
      stepValueBack();
    }
  }

  private void findPolicy(DMatrixRMaj factor, DMatrixRMaj gain, DMatrixRMaj offset) {
    int width = 2 * n;
    for (int k = 0; k < n * width; k++) {
      gain.data[k] = tau * (tau * valueMatrix.data[k] + valueMatrix.data[n * width + k]);
    }
    for (int i = 0; i < n; i++) {
      offset.data[i] = tau * (tau * valueVector.data[i] + valueVector.data[n + i]);
      for (int j = 0; j < n; j++) {
        factor.data[n * i + j] =
            tau * (tau * gain.data[width * i + j] + gain.data[width * i + n + j]);
      }
      factor.data[n * i + i] += tau * controlCost[i];
    }
    if (!cholesky.decompose(factor)) {
      throw new ArithmeticException("the cost-to-go is not convex");
    }
    TriangularSolver_DDRM.solveL(factor.data, gain.data, n, width);
    TriangularSolver_DDRM.solveL(factor.data, offset.data, n);
  }

  /** V becomes AᵀVA, and v becomes Aᵀv. */
  private void stepValueBack() {
    double[] v = valueMatrix.data;
    int width = 2 * n;
    for (int row = 0; row < width; row++) {
      for (int j = 0; j < n; j++) {
        v[width * row + n + j] += tau * v[width * row + j];
      }
    }
    for (int k = 0; k < n * width; k++) {
      v[n * width + k] += tau * v[k];
    }
    for (int i = 0; i < width; i++) {
      for (int j = 0; j < i; j++) {
        v[width * j + i] = v[width * i + j];
      }
    }
    for (int i = 0; i < n; i++) {
      valueVector.data[n + i] += tau * valueVector.data[i];
    }
  }

  /** Rolls the policy out, and returns how far that moves any joint. */
  private double passForward() {
    double[] u = new double[n];
    double step = 0;
    for (int t = 1; t <= slices; t++) {
      double[] x = newton[t];
      for (int i = 0; i < n; i++) {
        x[n + i] = newton[t - 1][n + i];
        x[i] = newton[t - 1][i] + tau * x[n + i];
      }
      for (int i = 0; i < n; i++) {
        double sum = offsets[t].data[i];
        for (int j = 0; j < 2 * n; j++) {
          sum -= gains[t].data[2 * n * i + j] * x[j];
        }
        u[i] = sum;
      }
      TriangularSolver_DDRM.solveTranL(factors[t].data, u, n);
      for (int i = 0; i < n; i++) {
        x[i] += tau * tau * u[i];
        x[n + i] += tau * u[i];
        step = Math.max(step, Math.abs(x[i] - states[t][i]));
      }
    }
    return step;
  }

  private double[][] along(List<double[]> postures) {
    double[][] x = new double[slices + 1][];
    for (int t = 0; t <= slices; t++) {
      double place = (double) t * (postures.size() - 1) / slices;
      double[] after = tasks.stateAt(postures.get((int) Math.ceil(place)));
      x[t] = tasks.stateAt(postures.get((int) place));
      for (int i = 0; i < n; i++) {
        x[t][i] += place % 1 * (after[i] - x[t][i]);
        x[t][n + i] = t == 0 ? 0 : (x[t][i] - x[t - 1][i]) / tau;
      }
    }
    return x;
  }

  private DMatrixRMaj[] matrices(int rows, int columns) {
    DMatrixRMaj[] all = new DMatrixRMaj[slices + 1];
    Arrays.setAll(all, t -> new DMatrixRMaj(rows, columns));
    return all;
  }
}
