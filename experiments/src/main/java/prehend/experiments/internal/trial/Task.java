package prehend.experiments.internal.trial;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import prehend.core.io.InputException;
import prehend.core.io.Names;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.sim.Randomisation;
import prehend.sim.Simulation;
import prehend.worlds.DomainRandomisation;
import prehend.worlds.Stage;
import prehend.worlds.World;
import prehend.worlds.internal.FileNames;

/** A world with checked settings and a loaded model. Any number of trials and threads share it. */
public record Task(World world, Settings settings, Optional<Path> model, World.Programs programs) {
  /** Names a world's default simulated robot; {@code sim:NAME} names another. */
  public static final String SIMULATED = "sim";

  /** Checks the settings and reads the model, or the shipped one. */
  public static Task of(World world, Map<String, String> given, Optional<Path> model) {
    Settings settings = settings(world, given);
    return new Task(world, settings, model, world.programs(model, settings));
  }

  /** Checks what a user set for a world. */
  public static Settings settings(World world, Map<String, String> given) {
    return Settings.of(knownSettings(world), given);
  }

  /** A world's own settings, then those that every world takes. */
  public static List<Setting<?>> knownSettings(World world) {
    return Stream.concat(world.settings().stream(), DomainRandomisation.SETTINGS.stream()).toList();
  }

  /** Whether the value of {@code --robot} names a simulated robot, as opposed to a robot file. */
  public static boolean isSimulated(String robot) {
    return robot.equalsIgnoreCase(SIMULATED)
        || hasPrefix(robot)
        || robot.toLowerCase(Locale.ROOT).matches(".*\\.(urdf|xacro)");
  }

  /** The world's own name for a simulated robot, or the absolute path of a user's arm. */
  public static String simulatedRobot(World world, String robot) {
    if (robot.equalsIgnoreCase(SIMULATED)) {
      return world.robots().get(0);
    }
    String given = hasPrefix(robot) ? robot.substring(SIMULATED.length() + 1) : robot;
    if (FileNames.isArm(given)) {
      if (!world.takesAnyArm()) {
        throw new InputException(
            "world " + world.name() + " does not take a robot from a file",
            "Choose one of its own: sim:" + String.join(", sim:", world.robots()));
      }
      return Path.of(given).toAbsolutePath().normalize().toString();
    }
    List<String> known = world.robots().stream().map(name -> SIMULATED + ":" + name).toList();
    return world.robots().stream()
        .filter(name -> robot.equalsIgnoreCase(SIMULATED + ":" + name))
        .findFirst()
        .orElseThrow(() -> Names.unknown("robot", robot, known));
  }

  /** Builds the simulated scene of one trial on {@code sim} or {@code sim:NAME}. */
  public static Stage stage(World world, String robot, Settings settings, long seed) {
    Stage stage = world.stage(simulatedRobot(world, robot), settings, seed);
    Randomisation applied =
        stage.robot() instanceof Simulation simulation
            ? simulation.randomisation()
            : Randomisation.NONE;
    // A sweep that changed nothing would pass for a robust program.
    if (!applied.equals(DomainRandomisation.of(settings, seed))) {
      throw new InputException(
          "world " + world.name() + " does not apply the sim.* settings",
          "Pass DomainRandomisation.of(settings, seed) to its scene's builder");
    }
    return stage;
  }

  private static boolean hasPrefix(String robot) {
    return robot.regionMatches(true, 0, SIMULATED + ":", 0, SIMULATED.length() + 1);
  }
}
