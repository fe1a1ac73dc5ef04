package prehend.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import prehend.core.Seeds;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;

class RobotModelTest {
  private static final double STEP = 1e-6;

  private final RobotModel model =
      BuiltInRobots.wam()
          .attach("flange", Pose.IDENTITY, BuiltInRobots.barrettHand())
          .attach("finger2_distal", Pose.at(0.1, 0, 0), BuiltInRobots.robotiq85().prefixed("tip_"));

  @Test
  void jacobiansAndTheirTransposesEqualFiniteDifferences() {
    int dofs = model.dofCount();
    double[] q = Seeds.stream(1, "posture").doubles(dofs, -1, 1).toArray();
    Vec3 point = new Vec3(0.1, -0.2, 0.3);
    Kinematics kinematics = new Kinematics(model);
    kinematics.update(q);
    for (int link = 0; link < model.links().size(); link++) {
      DMatrixRMaj jacobian = new DMatrixRMaj();
      kinematics.jacobian(link, point, jacobian);
      double[] at = new double[3];
      kinematics.worldFromLink(link).transform(point, at, 0);
      double[] torques = new double[1 + dofs];
      kinematics.addForce(link, at, 1, 2, 3, torques, 1);
      kinematics.addMoment(link, 4, 5, 6, torques, 1);
      for (int dof = 0; dof < dofs; dof++) {
        double[] twist = twist(link, point, q, dof);
        double power = 0;
        for (int row = 0; row < 6; row++) {
          assertThat(jacobian.get(row, dof)).isCloseTo(twist[row], within(1e-8));
          power += (row + 1) * twist[row];
        }
        assertThat(torques[1 + dof]).isCloseTo(power, within(1e-7));
      }
    }
  }

  @Test
  void partsThatShareANameCannotBeJoined() {
    Link extra = new Link("extra", Inertia.NONE, List::of);
    Link more = new Link("more", Inertia.NONE, List::of);
    Joint clash = Joint.fixed("arm_1", "extra", "more", Pose.IDENTITY);
    RobotModel part = new RobotModel("part", List.of(extra, more), List.of(clash));
    assertThatThrownBy(() -> model.attach("base", Pose.IDENTITY, part))
        .hasMessageContaining("joint named \"arm_1\"");
    assertThatThrownBy(() -> model.attach("base", Pose.IDENTITY, BuiltInRobots.sdh()))
        .hasMessageContaining("link named \"palm\"");
  }

  @Test
  void aWrongNameGetsTheNearestAndAFollowerItsLeader() {
    assertThatThrownBy(() -> model.attach("flang", Pose.IDENTITY, model.prefixed("b_")))
        .hasMessageContaining("Did you mean \"flange\"");
    assertThatThrownBy(() -> model.dofIndex("finger1_2"))
        .hasMessageContaining("follows \"finger1_1\"");
  }

  private double[] twist(int link, Vec3 point, double[] q, int dof) {
    Pose before = moved(link, q, dof, -STEP / 2);
    Pose after = moved(link, q, dof, STEP / 2);
    double[] twist = new double[6];
    after.transform(point).minus(before.transform(point)).times(1 / STEP).copyTo(twist, 0);
    after
        .orientation()
        .times(before.orientation().inverse())
        .toVector()
        .times(1 / STEP)
        .copyTo(twist, 3);
    return twist;
  }

  private Pose moved(int link, double[] q, int dof, double step) {
    double[] shifted = q.clone();
    shifted[dof] += step;
    Kinematics kinematics = new Kinematics(model);
    kinematics.update(shifted);
    return kinematics.pose(link);
  }
}
