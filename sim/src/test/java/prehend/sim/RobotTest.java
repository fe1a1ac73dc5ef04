package prehend.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static prehend.core.robot.CommandMode.POSITION;
import static prehend.core.robot.CommandMode.TORQUE;
import static prehend.core.robot.CommandMode.VELOCITY;
import static prehend.sim.Scenes.LWA;
import static prehend.sim.Scenes.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ode4j.ode.DBody;
import org.ode4j.ode.DJoint;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.robot.Command;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.RobotFault;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.core.sensor.PoseTracker;
import prehend.core.sensor.TactileArray;

class RobotTest {
  @Test
  void theLwaHalvesItsErrorIn20MillisecondsAndKeepsItsSpeedLimit() {
    Simulation simulation = new Simulation(Scenes.lwa().build(), 1);
    Command command = new Command(14);
    command.set(5, POSITION, 0.004);
    run(simulation, command, 0.02);
    assertThat(simulation.jointPositions()[5]).isCloseTo(0.002, within(1e-4));
    command.set(1, POSITION, 1);
    run(simulation, command, 1);
    assertThat(simulation.jointVelocities()[1]).isCloseTo(0.436, within(0.005));
  }

  @Test
  void theSdhTakesAVelocityOnlyAtItsOwnRateAndStopsAtItsLimit() {
    Simulation simulation = new Simulation(Scenes.lwa().build(), 1);
    Command command = run(simulation, new Command(14), 0.01);
    command.set(8, VELOCITY, 1.5);
    run(simulation, command, 0.09);
    assertThat(simulation.jointPositions()[8]).isCloseTo(0, within(1e-4));
    run(simulation, command, 0.1);
    assertThat(simulation.jointVelocities()[8]).isCloseTo(1, within(0.05));
    run(simulation, command, 2);
    assertThat(simulation.jointPositions()[8]).isCloseTo(Math.PI / 2, within(0.01));
  }

  @Test
  void threeFingersHoldACanWithoutSlipAndFeelTheirForce() {
    tiltAndFeel(Scenes.holdingCan(1, 0.01));
    tiltAndFeel(Scenes.holdingCan(1, 0.002));
  }

  private static void tiltAndFeel(Simulation simulation) {
    Vec3 start = inPalm(simulation);
    Command command = new Command(14);
    for (int i = 0; i <= 700; i++) {
      double tilt = (1 - Math.cos(2 * Math.PI * i / 700)) / 2;
      command.set(1, POSITION, 0.6 * tilt);
      command.set(5, POSITION, 2 * tilt);
      simulation.step(command);
    }
    simulation.advance(0.3);
    assertThat(inPalm(simulation).distanceTo(start)).isLessThan(5e-4);
    for (TactileArray pad : LWA.sensors(TactileArray.class)) {
      double force =
          simulation.link(pad.link()).contacts().stream().mapToDouble(Contact::normalForce).sum();
      assertThat(force > 3).isEqualTo(pad.name().endsWith("distal"));
      assertThat(pad.force(simulation.observe())).isCloseTo(force, within(0.02 + 0.02 * force));
    }
  }

  @Test
  void aGripperKeepsItsForceUnderHoldAndTheWristWeighsTheLoad() {
    RobotDescription robot = BuiltInRobots.lwrRobotiq();
    Pose tool = new Kinematics(robot.model()).pose(robot.model().linkIndex("tool"));
    Scene scene =
        Scene.builder(robot)
            .drive("hand", Drive.gripper(60))
            .errors("wrist", SensorErrors.NONE)
            .add(SceneObject.free("box", new Shape.Box(0.04, 0.05, 0.04), 0.85, tool))
            .build();
    Simulation simulation = new Simulation(scene, 1);
    ForceTorqueSensor wrist = robot.sensor("wrist", ForceTorqueSensor.class);
    double empty = wrist.wrench(simulation.observe()).force().z();
    Body box = simulation.object("box");
    Command command = new Command(8);
    command.set(7, POSITION, 0.0425);
    Scenes.bear(simulation, box, 1);
    run(simulation, command, 1);
    simulation.advance(2);
    assertThat(wrist.wrench(simulation.observe()).force().z() - empty)
        .isCloseTo(-0.85 * 9.81, within(0.01));
    assertThat(
            simulation.link("left_finger").contacts().stream()
                .mapToDouble(Contact::normalForce)
                .sum())
        .isCloseTo(30, within(0.5));
    assertThat(box.pose().position().distanceTo(tool.position())).isLessThan(3e-4);
  }

  @Test
  void gravityTorquesHoldAnArmAndAStopEndsAPush() {
    RobotDescription robot = BuiltInRobots.lwrRobotiq();
    double[] posture = {0.3, 0.7, -0.2, -1.2, 0.4, 0.9, 0.1, 0.01};
    Simulation simulation = new Simulation(Scene.builder(robot).posture(posture).build(), 1);
    Kinematics kinematics = new Kinematics(robot.model());
    kinematics.update(posture);
    double[] torques = new double[8];
    kinematics.gravityTorques(torques);
    Command command = new Command(8);
    command.set(robot.group("arm"), TORQUE, torques);
    run(simulation, command, 1);
    assertThat(simulation.jointPositions()).containsExactly(posture, within(1e-3));
    command.holdAll();
    command.set(0, TORQUE, 20);
    run(simulation, command, 1);
    assertThat(simulation.jointVelocities()[0]).isCloseTo(1.92, within(0.01));
    run(simulation, command, 2);
    assertThat(simulation.jointPositions()[0]).isCloseTo(2.967, within(1e-3));
  }

  @Test
  void gearedFingersArriveWithoutOvershoot() {
    RobotModel hand = BuiltInRobots.barrettHand();
    Simulation simulation = new Simulation(Scene.builder(Scenes.robot(hand)).build(), 1);
    int finger = hand.dofIndex("finger3_1");
    simulation.onStep(() -> assertThat(simulation.jointPositions()[finger]).isLessThan(1.005));
    Command command = new Command(4);
    command.set(finger, POSITION, 1);
    run(simulation, command, 1);
    Kinematics kinematics = new Kinematics(hand);
    kinematics.update(new double[] {0, 0, 0, 1});
    Pose expected = kinematics.pose(hand.linkIndex("finger3_distal"));
    assertThat(
            simulation.link("finger3_distal").pose().orientation().angleTo(expected.orientation()))
        .isLessThan(0.002);
  }

  @Test
  void everyJointHasAMotorAsTheSolverNeeds() {
    for (Body link : new Simulation(Scenes.lwa().build(), 1).links()) {
      DBody body = link.rigid.ode;
      for (int i = 0; body != null && i < body.getNumJoints(); i++) {
        assertThat(body.getJoint(i).getParam(DJoint.PARAM_N.dParamFMax1)).isPositive();
      }
    }
  }

  @Test
  void aSeedGivesTheSameBitsOnAnyThread() {
    List<String> runs = IntStream.range(0, 4).parallel().mapToObj(i -> trace(7)).toList();
    assertThat(runs).containsOnly(trace(7)).doesNotContain(trace(8));
  }

  @Test
  void sensorsKeepTheirRateDelayAndTrigger() {
    PoseTracker slow = new PoseTracker("slow", List.of("table"), 30);
    PoseTracker asked = new PoseTracker("asked", List.of("table"), 0);
    Scene scene =
        Scene.builder()
            .add(Scenes.TABLE)
            .sensor(slow)
            .sensor(asked)
            .randomisation(Randomisation.NONE.withNoise(0).withLatency(2).withCalibration(0))
            .build();
    Simulation simulation = new Simulation(scene, 1);
    simulation.advance(1.06);
    assertThat(simulation.observe().reading(slow).count()).isEqualTo(31);
    assertThat(simulation.observe().reading(slow).time()).isCloseTo(1, within(1e-9));
    assertThat(asked.pose(simulation.observe(), "table")).isEmpty();
    Command command = new Command(0);
    command.trigger(asked);
    simulation.step(command);
    simulation.advance(0.06);
    assertThat(asked.pose(simulation.observe(), "table")).contains(Scenes.TABLE.pose());
  }

  @Test
  void faultsNameTheBodyAndTheTime() {
    Simulation simulation = Scenes.holdingCan(1, 0.01);
    Command command = new Command(14);
    command.set(0, POSITION, Double.NaN);
    assertThatThrownBy(() -> simulation.step(command)).hasMessageContaining("arm_1");
    command.set(0, TORQUE, 1);
    assertThatThrownBy(() -> simulation.step(command)).hasMessageContaining("no torque");
    simulation.object("can").addForce(new Vec3(0, 0, 1e7), simulation.object("can").centreOfMass());
    assertThatThrownBy(() -> simulation.advance(1))
        .isInstanceOf(RobotFault.class)
        .hasMessageContaining("at 2.3");
  }

  private static String trace(long seed) {
    Simulation simulation = Scenes.holdingCan(seed, 0.01);
    return simulation.object("can").pose() + Arrays.toString(simulation.observe().positions());
  }

  private static Vec3 inPalm(Simulation simulation) {
    return simulation
        .link("palm")
        .pose()
        .inverse()
        .times(simulation.object("can").pose())
        .position();
  }
}
