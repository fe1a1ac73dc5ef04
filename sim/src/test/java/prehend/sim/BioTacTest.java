package prehend.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.model.Inertia;
import prehend.core.model.Joint;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.BioTac;

/** A fingertip lies pad up, and a small cube is put on it. */
class BioTacTest {
  private static final BioTac TIP = new BioTac("tip", "tip");
  private static final double RADIUS = 0.007;

  private static Simulation loadOn(double x, double height, double mass) {
    Solid skin = new Solid(new Shape.Box(0.04, 0.014, 2 * RADIUS), Pose.IDENTITY);
    RobotModel model =
        new RobotModel(
            "finger",
            List.of(
                new Link("base", Inertia.NONE, List::of),
                new Link("tip", Inertia.NONE, () -> List.of(skin))),
            List.of(
                Joint.fixed(
                    "mount",
                    "base",
                    "tip",
                    new Pose(Vec3.ZERO, Rotation.about(Vec3.UNIT_X, Math.PI)))));
    Pose place = Pose.at(x, 0, RADIUS + 0.002 + height);
    return new Simulation(
        Scene.builder(new RobotDescription("finger", model, 0.01, List.of(), List.of(TIP)))
            .add(SceneObject.free("load", new Shape.Box(0.004, 0.004, 0.004), mass, place))
            .errors("tip", SensorErrors.NONE)
            .build(),
        1);
  }

  private static double[] change(Simulation simulation, double pushAlongX) {
    double[] before = simulation.observe().reading(TIP).values().clone();
    Body load = simulation.object("load");
    simulation.onStep(() -> load.addForce(new Vec3(pushAlongX, 0, 0), load.centreOfMass()));
    simulation.advance(0.1);
    return MathArrays.ebeSubtract(simulation.observe().reading(TIP).values(), before);
  }

  @Test
  void theElectrodeBeneathALoadFallsAndFarOnesRise() {
    double[] atTheTip = change(loadOn(0.002, 0, 0.3), 0);
    double[] atTheBase = change(loadOn(-0.013, 0, 0.3), 0);
    assertThat(atTheTip[9]).isLessThan(-40);
    assertThat(atTheTip[18]).isPositive();
    assertThat(atTheBase[18]).isLessThan(-40);
    assertThat(atTheBase[9]).isPositive();
    assertThat(change(loadOn(0.002, 0, 0.6), 0)[9]).isCloseTo(2 * atTheTip[9], within(4.0));
  }

  @Test
  void shearRaisesTheElectrodesAheadOfIt() {
    double[] forward = change(loadOn(-0.005, 0, 0.3), 1);
    double[] backward = change(loadOn(-0.005, 0, 0.3), -1);
    assertThat(forward[9]).isGreaterThan(backward[9] + 20);
    assertThat(forward[17]).isLessThan(backward[17] - 20);
  }

  @Test
  void anImpactRingsAndDiesAway() {
    Simulation simulation = loadOn(0, 0.005, 0.1);
    double loudest = 0;
    for (int frame = 0; frame < 50; frame++) {
      simulation.advance(0.01);
      loudest = Math.max(loudest, TIP.vibration(simulation.observe()));
    }
    assertThat(loudest).isGreaterThan(3);
    assertThat(TIP.vibration(simulation.observe())).isLessThan(0.5);
  }
}
