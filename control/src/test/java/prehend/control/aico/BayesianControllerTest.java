package prehend.control.aico;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.ejml.data.DMatrixRMaj;
import prehend.control.Chains;
import prehend.control.task.Task;
import prehend.control.task.TaskSet;
import prehend.control.task.TaskVariables;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

class BayesianControllerTest {
  private static final double TAU = 0.1;
  private static final double RHO = 500;
  private static final double NU = 3;

  /** The printed law needs S⁻¹, so it gets a small Q. */
  @Property(tries = 10, seed = "1")
  void equalsEquationEightAsPrinted(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    RobotModel model = Chains.linear(3, random);
    double[] state = random.doubles(6, -1, 1).toArray();
    double[] costs = random.doubles(3, 0.5, 2).toArray();
    Vec3 target = Chains.vector(random);
    Kinematics kinematics = new Kinematics(model);
    DMatrixRMaj twist = new DMatrixRMaj(6, 3);
    kinematics.jacobian(3, Vec3.ZERO, twist);
    RealMatrix j = MatrixUtils.createRealMatrix(Arrays.copyOf(twist.get2DData(), 3));
    double[] wanted = new double[3];
    target.minus(kinematics.pose(3).position()).copyTo(wanted, 0);

    RealMatrix a = MatrixUtils.createRealIdentityMatrix(6);
    RealMatrix b = MatrixUtils.createRealMatrix(6, 3);
    for (int i = 0; i < 3; i++) {
      a.setEntry(i, 3 + i, TAU);
      b.setEntry(i, i, TAU * TAU);
      b.setEntry(3 + i, i, TAU);
    }
    RealMatrix taskPrecision = MatrixUtils.createRealMatrix(6, 6);
    taskPrecision.setSubMatrix(j.transpose().multiply(j).scalarMultiply(RHO).getData(), 0, 0);
    taskPrecision.setSubMatrix(j.transpose().multiply(j).scalarMultiply(NU).getData(), 3, 3);
    RealVector r =
        MatrixUtils.createRealVector(Arrays.copyOf(j.scalarMultiply(RHO).preMultiply(wanted), 6));
    RealMatrix noise = MatrixUtils.createRealIdentityMatrix(6).scalarMultiply(1e-10);
    RealMatrix h = MatrixUtils.createRealDiagonalMatrix(costs);
    RealMatrix prior =
        MatrixUtils.inverse(noise.add(b.multiply(MatrixUtils.inverse(h)).multiply(b.transpose())));
    RealVector s = a.operate(MatrixUtils.createRealVector(state));
    RealVector expected =
        MatrixUtils.inverse(prior.add(taskPrecision)).operate(prior.operate(s).add(r));

    Task tip =
        Task.on("tip", TaskVariables.position(3, Vec3.ZERO))
            .target(target)
            .precision(RHO)
            .velocityPrecision(NU);
    new BayesianController(
            new TaskSet(model, new double[3], List.of(0, 1, 2), List.of(tip)), TAU, costs)
        .step(state);

    assertThat(state).containsExactly(expected.toArray(), within(1e-5));
  }
}
