package prehend.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;

class SparseStepTest {
  private static final Shape BOX = new Shape.Box(0.04, 0.06, 0.09);

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void movesAnArmAPileAScrewAndATumblingBoxAsOde4jDoes(long seed) {
    Simulation sparse = stir(seed, false);
    Simulation dense = stir(seed, true);

    assertThat(solver(sparse).denseSteps).isZero();
    assertThat(solver(dense).denseSteps).isPositive();
    assertThat(sparse.jointPositions()).containsExactly(dense.jointPositions(), within(1e-7));
    assertThat(sparse.jointTorques()).containsExactly(dense.jointTorques(), within(1e-3));
    for (Body body : sparse.objects()) {
      Body twin = dense.object(body.name());
      Vec3 corner = new Vec3(0.1, 0.1, 0.1);
      assertThat(body.pose().transform(corner).distanceTo(twin.pose().transform(corner)))
          .as(body.name())
          .isLessThan(1e-6);
      assertThat(load(body).distanceTo(load(twin))).as(body.name()).isLessThan(1e-4);
    }
    assertThat(load(sparse.object("lower")).norm()).isGreaterThan(1);
  }

  @Test
  void aCrowdedSceneFallsBackOnOde4j() {
    Scene.Builder scene = table();
    for (int i = 0; i < 60; i++) {
      scene.add(SceneObject.free("box" + i, BOX, 0.1, Pose.at(1 + i % 8 * 0.1, i / 8 * 0.1, 0.05)));
    }
    Simulation simulation = new Simulation(scene.build(), 1);
    simulation.advance(0.3);
    assertThat(solver(simulation).denseSteps).isPositive();
    assertThat(simulation.object("box59").pose().position().z()).isCloseTo(0.045, within(1e-4));
  }

  private static Simulation stir(long seed, boolean dense) {
    Scene scene =
        table()
            .add(SceneObject.free("lower", BOX, 0.3, Pose.at(1.5, 0, 0.045)))
            .add(SceneObject.free("upper", BOX, 0.2, Pose.at(1.505, 0.01, 0.135)))
            .add(SceneObject.free("screw", BOX, 0.1, Pose.at(1.5, 0.5, 0.2)))
            .add(SceneObject.free("thrown", BOX, 0.1, Pose.at(1.5, -0.5, 5)))
            .build();
    Simulation simulation = new Simulation(scene, 1);
    solver(simulation).denseOnly = dense;
    Body screw = simulation.object("screw");
    Coupling.screw(simulation.object("table"), screw, screw.centreOfMass(), Vec3.UNIT_Z, 0.003)
        .setFriction(0.002);
    Random random = new Random(seed);
    Command command = new Command(scene.posture.length);
    for (int dof = 0; dof < scene.posture.length; dof++) {
      command.set(dof, dof < 7 ? CommandMode.POSITION : CommandMode.VELOCITY, random.nextDouble());
    }
    for (int step = 0; step < 50; step++) {
      Body lower = simulation.object("lower");
      lower.addForce(
          new Vec3(random.nextDouble(), 5 * random.nextDouble(), 0), lower.centreOfMass());
      screw.addTorque(new Vec3(0, 0, 0.005 * random.nextDouble()));
      simulation.object("thrown").addTorque(new Vec3(0.001, 0.002 * random.nextDouble(), 0.001));
      simulation.step(command);
    }
    return simulation;
  }

  private static Scene.Builder table() {
    return Scene.builder(BuiltInRobots.lwaSdh())
        .add(SceneObject.fixture("table", new Shape.Box(1.2, 2, 0.1), Pose.at(1.5, 0, -0.05)));
  }

  private static Solver solver(Simulation simulation) {
    return simulation.object("table").physics.solver;
  }

  private static Vec3 load(Body body) {
    return body.contacts().stream().map(Contact::force).reduce(Vec3.ZERO, Vec3::plus);
  }
}
