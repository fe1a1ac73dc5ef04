package prehend.control.impedance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import prehend.core.Seeds;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.internal.Poses;
import prehend.core.model.Inertia;
import prehend.core.model.Kinematics;
import prehend.core.model.MassMatrix;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;

class ImpedanceTest {
  private static final RobotDescription LWR = BuiltInRobots.lwrRobotiq();
  private final RandomGenerator random = Seeds.stream(1, "impedance");

  @Test
  void poseArithmeticAgreesWithTheImmutableTypes() {
    ToolState tool = new ToolState(LWR, "arm", "tool");
    double[] step = new double[6];
    double[] moved = new double[7];
    for (int trial = 0; trial < 200; trial++) {
      double[] from = tool.pose().clone();
      tool.update(armVector(), new double[8]);
      Pose to = tool.kinematics.pose(LWR.model().linkIndex("tool"));
      Poses.difference(from, tool.pose(), step);
      Poses.move(from, step, 1, moved);

      Rotation turn = to.orientation().times(Rotation.of(from, 3).inverse());
      assertThat(Vec3.of(step, 3).distanceTo(turn.toVector())).isLessThan(1e-9);
      assertThat(Rotation.of(moved, 3).angleTo(to.orientation())).isLessThan(1e-9);
      assertThat(Vec3.of(moved, 0).distanceTo(to.position())).isLessThan(1e-9);
    }
  }

  @Test
  void theMassMatrixGivesTheLinksKineticEnergy() {
    ToolState tool = new ToolState(LWR, "arm", "tool");
    ArmInertia inertia = new ArmInertia(tool);
    for (int trial = 0; trial < 20; trial++) {
      double[] positions = armVector();
      double[] speeds = armVector();
      tool.update(positions, speeds);
      inertia.update();
      double twice = 0;
      for (int a = 0; a < 7; a++) {
        twice -= MassMatrix.ROTOR * speeds[a] * speeds[a];
        for (int b = 0; b < 7; b++) {
          twice += speeds[a] * inertia.mass.get(a, b) * speeds[b];
        }
      }
      assertThat(twice).isCloseTo(twiceTheEnergy(positions, speeds), within(1e-3));
    }
  }

  @Test
  void aSoftSpringAtRestIsStiffnessTimesErrorPlusTheWrench() {
    ToolState tool = new ToolState(LWR, "arm", "tool");
    tool.update(armVector(), new double[8]);
    CartesianTarget target = new CartesianTarget();
    Poses.move(tool.pose(), new double[] {0.01, 0.02, 0.03, 0, 0.1, 0}, 1, target.pose());
    target.setStiffness(100, 2);
    target.stiffness()[0] = 50;
    target.setAxes(Rotation.about(Vec3.UNIT_Z, Math.PI / 2));
    target.wrench()[2] = 5;
    double[] wrench = new double[6];

    new CartesianSpring(tool, 0.001).pull(target, wrench);

    assertThat(wrench).containsExactly(new double[] {1, 1, 8, 0, 0.2, 0}, within(1e-9));
  }

  @Test
  void aCycleAllocatesNothingAndStaysFiniteAtASingularity() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (RobotDescription robot : List.of(LWR, BuiltInRobots.ur5eRobotiq())) {
      Observation stretched = new Observation(robot);
      stretched.reading(robot.sensors().get(0)).update(0, new double[6]);
      Command command = new Command(robot.model().dofCount());
      CartesianTarget target = new CartesianTarget();
      Compliance compliance =
          Compliance.of(robot, "arm", "tool", new WristWrench(robot, "wrist", "tool"));
      compliance.start(stretched);
      compliance.step(stretched, target, command);
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int cycle = 0; cycle < 1000; cycle++) {
        compliance.step(stretched, target, command);
      }

      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8000);
      assertThat(command.value(1)).isFinite();
    }
  }

  private double[] armVector() {
    return Arrays.copyOf(random.doubles(7, -2, 2).toArray(), 8);
  }

  /** From the links' poses a moment apart. */
  private static double twiceTheEnergy(double[] positions, double[] speeds) {
    double moment = 1e-6;
    Kinematics now = new Kinematics(LWR.model());
    Kinematics later = new Kinematics(LWR.model());
    double[] next = new double[8];
    Arrays.setAll(next, i -> positions[i] + moment * speeds[i]);
    now.update(positions);
    later.update(next);
    double sum = 0;
    for (int link = 0; link < LWR.model().links().size(); link++) {
      Inertia i = LWR.model().links().get(link).inertia();
      Pose step =
          now.pose(link)
              .times(i.linkFromCentre())
              .inverse()
              .times(later.pose(link).times(i.linkFromCentre()));
      Vec3 v = step.position().times(1 / moment);
      Vec3 w = step.orientation().toVector().times(1 / moment);
      sum += i.mass() * v.dot(v) + i.ixx() * w.x() * w.x() + i.iyy() * w.y() * w.y();
      sum += i.izz() * w.z() * w.z() + 2 * i.ixy() * w.x() * w.y();
      sum += 2 * w.z() * (i.ixz() * w.x() + i.iyz() * w.y());
    }
    return sum;
  }
}
