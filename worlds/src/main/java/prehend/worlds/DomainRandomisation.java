package prehend.worlds;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import prehend.core.Seeds;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.sim.Randomisation;

/**
 * The settings that every world takes besides its own: factors on its simulated scene. A world
 * passes {@link #of} to its scene's builder.
 */
public final class DomainRandomisation {
  private static final Setting<Double> MASS = factor("mass", 0.01, "every free object's mass");
  private static final Setting<Double> FRICTION = factor("friction", 0, "every contact's friction");
  private static final Setting<Double> NOISE = factor("noise", 0, "every sensor's noise");
  private static final Setting<Double> LATENCY = factor("latency", 0, "every sensor's delay");
  private static final Setting<Double> CALIBRATION =
      factor("calibration", 0, "every sensor's calibration error");
  private static final Setting<Double> SPREAD =
      Setting.number(
          "sim.spread",
          1,
          1,
          10,
          "each seed draws each factor from up to this many times more or less");

  /** {@code sim.mass}, {@code sim.spread} and the others, to build {@link Settings} with. */
  public static final List<Setting<?>> SETTINGS =
      List.of(MASS, FRICTION, NOISE, LATENCY, CALIBRATION, SPREAD);

  private DomainRandomisation() {}

  /** The factors of one trial. */
  public static Randomisation of(Settings settings, long seed) {
    RandomGenerator random = Seeds.stream(seed, "domain randomisation");
    double spread = settings.get(SPREAD);
    ToDoubleFunction<Setting<Double>> drawn =
        factor -> settings.get(factor) * StrictMath.pow(spread, random.nextDouble(-1, 1));
    return Randomisation.NONE
        .withMass(drawn.applyAsDouble(MASS))
        .withFriction(drawn.applyAsDouble(FRICTION))
        .withNoise(drawn.applyAsDouble(NOISE))
        .withLatency(drawn.applyAsDouble(LATENCY))
        .withCalibration(drawn.applyAsDouble(CALIBRATION));
  }

  private static Setting<Double> factor(String name, double least, String what) {
    return Setting.number("sim." + name, 1, least, 100, "factor on " + what);
  }
}
