package prehend.worlds.teaching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import prehend.control.impedance.CartesianTarget;
import prehend.control.impedance.Compliance;
import prehend.control.impedance.FreeDrive;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;
import prehend.sim.SceneObject;

/** Impedance (on the LWR) and admittance (on the UR5e) against physics. */
class ComplianceTest {
  @ParameterizedTest
  @ValueSource(strings = {"lwr", "ur5e"})
  void yieldsByHookesLawAndFeelsTheLoad(String robot) {
    ArmRig rig = new ArmRig(robot);
    Pose start = rig.tool();
    CartesianTarget target = restingAt(start);
    target.setStiffness(700, 50);
    target.stiffness()[2] = 900;
    Vec3 load = new Vec3(2, 0, -8);
    rig.simulation.onStep(() -> rig.simulation.link("tool").addForce(load, rig.tool().position()));

    comply(rig, target, 9);

    Vec3 hooke = new Vec3(2.0 / 700, 0, -8.0 / 900);
    assertThat(rig.tool().position().minus(start.position()).distanceTo(hooke)).isLessThan(0.002);
    double[] felt = new double[6];
    rig.wrist.read(rig.simulation.observe(), felt);
    assertThat(Vec3.of(felt, 0).distanceTo(load)).isLessThan(0.5);
    assertThat(Vec3.of(felt, 3).norm()).isLessThan(0.06);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lwr", "ur5e"})
  void anyStiffnessSettlesDespiteACycleOfDelay(String robot) {
    ArmRig rig = new ArmRig(robot);
    rig.late = true;
    Pose goal =
        rig.tool().times(new Pose(new Vec3(0.02, 0.02, 0), Rotation.about(Vec3.UNIT_Z, 0.2)));
    CartesianTarget target = restingAt(goal);
    target.setStiffness(1e6, 1e4);

    comply(rig, target, 2);

    assertThat(rig.tool().position().distanceTo(goal.position())).isLessThan(0.001);
    assertThat(rig.tool().orientation().angleTo(goal.orientation())).isLessThan(0.01);
    assertThat(rig.simulation.link("tool").angularVelocity().norm()).isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lwr", "ur5e"})
  void pressesWithTheWantedForceAlongASlackAxis(String robot) {
    Vec3 tool = new ArmRig(robot).tool().position();
    Pose under = Pose.at(tool.minus(new Vec3(0, 0, 0.04)));
    ArmRig rig =
        new ArmRig(robot, SceneObject.fixture("table", new Shape.Box(0.3, 0.3, 0.02), under));
    rig.late = true;
    CartesianTarget target = restingAt(rig.tool());
    target.stiffness()[2] = 0;
    target.wrench()[2] = -10;
    Compliance compliance = comply(rig, target, 4);

    double[] sum = {0};
    rig.run(
        1,
        (observation, command) -> {
          compliance.step(observation, target, command);
          rig.simulation.object("table").contacts().forEach(c -> sum[0] += c.force().z());
        });

    assertThat(sum[0] / 100).isCloseTo(-10, within(1.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lwr", "ur5e"})
  void aFreeArmStaysUntilItIsPushedAndThenStops(String robot) {
    ArmRig rig = new ArmRig(robot);
    Vec3 start = rig.tool().position();
    FreeDrive free = new FreeDrive(rig.robot, "arm", "tool", rig.wrist);
    free.start(rig.simulation.observe());
    rig.run(1, free::step);
    assertThat(rig.tool().position().distanceTo(start)).isLessThan(0.002);

    rig.run(
        0.5,
        (observation, command) -> {
          free.step(observation, command);
          rig.simulation.link("tool").addForce(new Vec3(0, 0, 8), rig.tool().position());
        });
    rig.run(2, free::step);

    assertThat(rig.tool().position().z() - start.z()).isGreaterThan(0.02);
    assertThat(rig.simulation.link("tool").velocity().norm()).isLessThan(0.005);
  }

  private static CartesianTarget restingAt(Pose pose) {
    CartesianTarget target = new CartesianTarget();
    target.setPose(pose);
    return target;
  }

  private static Compliance comply(ArmRig rig, CartesianTarget target, double seconds) {
    Compliance compliance = Compliance.of(rig.robot, "arm", "tool", rig.wrist);
    compliance.start(rig.simulation.observe());
    rig.run(seconds, (observation, command) -> compliance.step(observation, target, command));
    return compliance;
  }
}
