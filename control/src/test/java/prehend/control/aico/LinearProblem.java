package prehend.control.aico;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import prehend.control.Chains;
import prehend.control.task.Task;
import prehend.control.task.TaskSet;
import prehend.control.task.TaskVariables;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

/** A random LQR problem, and its exact solution as one least-squares fit of all controls. */
final class LinearProblem {
  static final int JOINTS = 4;
  static final int SLICES = 20;
  static final double TAU = 0.05;
  private static final int VIA_SLICE = 8;
  private static final List<Integer> DOFS = List.of(0, 1, 2, 3);

  final RobotModel model;
  final double[] start;
  final double[] controlCost;
  private final Vec3 via;
  private final Vec3 goal;

  LinearProblem(long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    model = Chains.linear(JOINTS, random);
    start = Chains.posture(model, random);
    controlCost = random.doubles(JOINTS, 0.2, 2).toArray();
    via = Chains.vector(random);
    goal = Chains.vector(random);
  }

  TaskSet tasks() {
    Task tip = Task.on("tip", TaskVariables.position(JOINTS, Vec3.ZERO));
    Task speed = Task.on("speed", TaskVariables.joints(DOFS));
    return new TaskSet(
        model,
        start,
        DOFS,
        List.of(
            tip.target(via).precision(300).at((double) VIA_SLICE / SLICES),
            tip.target(goal).precision(1e4).at(1),
            speed.targetVelocity(0.5, -0.5).velocityPrecision(2),
            speed.velocityPrecision(1e3).at(1)));
  }

  /** The optimal states from a slice on, starting in any state. */
  double[][] solveFrom(int slice, double[] state) {
    int unknowns = JOINTS * (SLICES - slice);
    RealVector constant = residuals(slice, state, new double[unknowns]);
    RealMatrix slope = MatrixUtils.createRealMatrix(constant.getDimension(), unknowns);
    for (int k = 0; k < unknowns; k++) {
      double[] unit = new double[unknowns];
      unit[k] = 1;
      slope.setColumnVector(k, residuals(slice, state, unit).subtract(constant));
    }
    RealVector controls = new QRDecomposition(slope).getSolver().solve(constant.mapMultiply(-1));
    return integrate(slice, state, controls.toArray());
  }

  private double[][] integrate(int slice, double[] state, double[] controls) {
    double[][] states = new double[SLICES + 1][];
    states[slice] = state;
    for (int t = slice + 1; t <= SLICES; t++) {
      states[t] = states[t - 1].clone();
      for (int i = 0; i < JOINTS; i++) {
        states[t][JOINTS + i] += TAU * controls[JOINTS * (t - slice - 1) + i];
        states[t][i] += TAU * states[t][JOINTS + i];
      }
    }
    return states;
  }

  private RealVector residuals(int slice, double[] state, double[] controls) {
    double[][] states = integrate(slice, state, controls);
    double[] drift = {0.5, -0.5, 0, 0};
    List<Double> residuals = new ArrayList<>();
    for (int t = slice + 1; t <= SLICES; t++) {
      for (int i = 0; i < JOINTS; i++) {
        residuals.add(Math.sqrt(TAU * controlCost[i]) * controls[JOINTS * (t - slice - 1) + i]);
        residuals.add(Math.sqrt(TAU * 2) * (states[t][JOINTS + i] - drift[i]));
        residuals.add(t == SLICES ? Math.sqrt(1e3) * states[t][JOINTS + i] : 0);
      }
      if (t == VIA_SLICE || t == SLICES) {
        Kinematics kinematics = new Kinematics(model);
        kinematics.update(states[t]);
        Vec3 error = kinematics.pose(JOINTS).position().minus(t == SLICES ? goal : via);
        Vec3 weighted = error.times(Math.sqrt(t == SLICES ? 1e4 : 300));
        residuals.addAll(List.of(weighted.x(), weighted.y(), weighted.z()));
      }
    }
    return MatrixUtils.createRealVector(residuals.stream().mapToDouble(r -> r).toArray());
  }
}
