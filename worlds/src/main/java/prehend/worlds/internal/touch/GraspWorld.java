package prehend.worlds.internal.touch;

import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;
import prehend.sim.Body;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;
import prehend.worlds.Referee;
import prehend.worlds.Verdict;

/** Pinch a cylinder, lift it by 15 cm and put it back. Its frame is at its centre. */
public final class GraspWorld extends TouchWorld {
  private static final double RADIUS = PinchingWam.GAP / 2;
  private static final double HEIGHT = 0.06;
  private static final double MASS = 0.12;

  /** Soft skin touches in a patch and not a point, and so resists spinning with this lever [m]. */
  private static final double PATCH_LEVER = 0.002;

  private static final double LIFT = 0.15;

  /** What the referee takes for lifted, for put back [m] and for upright [rad]. */
  private static final double LEAST_LIFT = 0.12;

  private static final double ON_THE_TABLE = 0.002;
  private static final double UPRIGHT = 0.1;

  /** The tool's origin when the middle of the pads is 10 mm above the cylinder's. */
  private static final Vec3 AROUND = new Vec3(0, 0, 0.01 - PinchingWam.TOOL_REACH);

  /** The first finger stops this far from the cylinder, so as not to push it over [rad]. */
  private static final double SHORT_OF_TOUCH = 0.06;

  private static final Vec3 SET_DOWN = new Vec3(0, 0, -5);

  public GraspWorld() {
    super(new Traits("grasp", "cylinder", 15, false, 0.055, 0.017, 0.023));
  }

  @Override
  public String summary() {
    return "Pinch a cylinder, lift it and put it back, checking each step by touch";
  }

  /** Fingers that close along x centre the cylinder, so only a shift across them matters. */
  @Override
  double misplacedDirection(RandomGenerator random) {
    return (random.nextBoolean() ? 1 : -1) * Math.PI * random.nextDouble(1.0 / 3, 2.0 / 3);
  }

  @Override
  protected void furnish(Bench bench) {
    bench.addTable(-HEIGHT / 2);
    Shape shape = new Shape.Cylinder(RADIUS, HEIGHT);
    bench.scene.add(
        SceneObject.free(object(), shape, bench.varied(MASS), bench.worldFromObject)
            .withFriction(bench.varied(0.6))
            .withRollingResistance(PATCH_LEVER)
            .withColour(0x3C78B4));
  }

  @Override
  protected void demonstrate(Demonstrator teacher) {
    teacher.reach(AROUND, Demonstrator.EXACTLY);
    double squeezing = PinchingWam.PINCH + PinchingWam.SQUEEZE;
    teacher.close(PinchingWam.PINCH - SHORT_OF_TOUCH, Bench.OPEN);
    teacher.close(squeezing, squeezing);
    teacher.reach(AROUND.plus(new Vec3(0, 0, LIFT)), Demonstrator.ROUGHLY);
    teacher.putDown(AROUND, SET_DOWN);
  }

  @Override
  protected Referee referee(Simulation simulation, Bench bench) {
    Body cylinder = simulation.object(object());
    DoubleSupplier height =
        () -> cylinder.pose().position().z() - bench.worldFromObject.position().z();
    double[] highest = {0};
    simulation.onStep(() -> highest[0] = Math.max(highest[0], height.getAsDouble()));
    return () -> {
      Map<String, Double> metrics = Map.of("lift", highest[0]);
      if (highest[0] < LEAST_LIFT) {
        return new Verdict(false, "the cylinder was not lifted", metrics);
      }
      boolean stands =
          Math.abs(height.getAsDouble()) < ON_THE_TABLE
              && cylinder.pose().orientation().rotate(Vec3.UNIT_Z).z() > Math.cos(UPRIGHT);
      return stands
          ? new Verdict(true, "the cylinder was lifted and put back", metrics)
          : new Verdict(false, "the cylinder does not stand on the table", metrics);
    };
  }
}
