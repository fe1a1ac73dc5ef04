package prehend.experiments.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.random.RandomGenerator;
import prehend.core.Seeds;
import prehend.core.io.InputFiles;
import prehend.core.robot.RobotFault;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.worlds.Stage;
import prehend.worlds.Verdict;
import prehend.worlds.World;

/**
 * A cart must reach a mark that a noisy sensor shows. It costs almost nothing, fails more often the
 * wider the noise, and misbehaves on request. Its model is a file that holds the gain.
 */
public final class SliderWorld implements World {
  /** What goes wrong, on odd seeds. */
  enum Trouble {
    NONE,
    THROW,
    FAULT,
    HANG,
    DAWDLE,
    GIVE_UP,
    NO_SCENE,
    NO_VERDICT
  }

  private static final Setting<Double> BIAS =
      Setting.number("bias", 0.005, 0, 1, "Of the sensor [m]");
  private static final Setting<Trouble> TROUBLE =
      Setting.choice("trouble", Trouble.NONE, "On odd seeds");
  private static final Setting<String> EXCUSE = Setting.text("excuse", "tired", "For giving up");
  private static final Setting<Integer> DELAY =
      Setting.integer("delay", 0, 0, 9999, "A trial's [ms]");
  private static final double TOLERANCE = 0.02;

  @Override
  public String name() {
    return "slider";
  }

  @Override
  public String summary() {
    return "Drive a cart to a mark.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(BIAS, TROUBLE, EXCUSE, DELAY);
  }

  @Override
  public List<String> robots() {
    return List.of("cart", "blind");
  }

  @Override
  public double timeLimit(Settings settings) {
    return 3;
  }

  @Override
  public Stage stage(String robot, Settings settings, long seed) {
    Trouble trouble = seed % 2 == 0 ? Trouble.NONE : settings.get(TROUBLE);
    if (trouble == Trouble.NO_SCENE) {
      throw new IllegalStateException("no scene");
    }
    LockSupport.parkNanos(settings.get(DELAY) * 1_000_000L);
    RandomGenerator random = Seeds.stream(seed, "layout");
    double mark = random.nextDouble(0.2, 0.8);
    Cart cart = new Cart(robot, mark + settings.get(BIAS) * random.nextGaussian(), trouble);
    return new Stage(
        cart,
        () -> {
          if (trouble == Trouble.NO_VERDICT) {
            throw new RobotFault("the physics blew up");
          }
          double miss = Math.abs(cart.observe().positions()[0] - mark);
          String reason =
              miss < TOLERANCE ? "at the mark" : "missed by " + Math.round(1000 * miss) + " mm";
          return new Verdict(
              miss < TOLERANCE, reason, Map.of("peakForce", 10 * mark, "miss", miss));
        });
  }

  @Override
  public Programs programs(Optional<Path> model, Settings settings) {
    double gain = Double.parseDouble(model.map(file -> InputFiles.readText(file, 1)).orElse("8"));
    return (robot, journal, seed) -> new Driver(robot, journal, gain, settings.get(EXCUSE));
  }
}
