package prehend.hardware.internal.ros;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.model.MassMatrix;
import prehend.core.robot.Command;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;

class EffortHoldTest {
  private static final RobotDescription LWR = BuiltInRobots.lwrRobotiq();
  private static final double[] POSTURE = {0.2, 0.6, 0.1, -1.2, 0.3, 1.0, 0, 0};
  private static final int SUBSTEPS = 10;

  /** The arm starts at speed, carries 1 kg that the model lacks, and obeys two cycles late. */
  @Test
  void holdsAnArmDespiteALoadAndDelay() {
    JointGroup arm = LWR.group("arm");
    EffortHold hold = new EffortHold(LWR.model(), arm, LWR.period());
    Observation now = new Observation(LWR);
    System.arraycopy(POSTURE, 0, now.positions(), 0, POSTURE.length);
    Arrays.fill(now.velocities(), 0, arm.size(), 0.3);
    List<double[]> sent = new ArrayList<>();
    for (int cycle = 0; cycle < 400; cycle++) {
      double[] efforts = new double[arm.size()];
      hold.complete(new Command(POSTURE.length), now, efforts);
      sent.add(efforts);
      advance(now, arm, sent.get(Math.max(0, cycle - 2)));
      assertThat(now.positions()).containsExactly(POSTURE, within(0.1));
    }

    assertThat(now.positions()).containsExactly(POSTURE, within(1e-4));
  }

  private static void advance(Observation now, JointGroup arm, double[] efforts) {
    Kinematics kinematics = new Kinematics(LWR.model());
    kinematics.update(now.positions());
    double[] loads = new double[POSTURE.length];
    kinematics.gravityTorques(loads);
    int palm = LWR.model().linkIndex("palm");
    DMatrixRMaj jacobian = new DMatrixRMaj(6, POSTURE.length);
    kinematics.jacobian(palm, Vec3.ZERO, jacobian);
    DMatrixRMaj mass = new DMatrixRMaj(arm.size(), arm.size());
    new MassMatrix(kinematics, arm.dofs()).compute(mass);
    DMatrixRMaj net = new DMatrixRMaj(arm.size(), 1);
    Arrays.setAll(net.data, i -> efforts[i] - loads[i] - Kinematics.GRAVITY * jacobian.get(2, i));
    DMatrixRMaj acceleration = new DMatrixRMaj(arm.size(), 1);
    CommonOps_DDRM.solve(mass, net, acceleration);
    for (int step = 0; step < SUBSTEPS * arm.size(); step++) {
      int i = step % arm.size();
      now.velocities()[i] += acceleration.get(i) * LWR.period() / SUBSTEPS;
      now.positions()[i] += now.velocities()[i] * LWR.period() / SUBSTEPS;
    }
  }
}
