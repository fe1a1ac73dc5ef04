package prehend.experiments.internal.trial;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import prehend.experiments.internal.format.Escapes;
import prehend.worlds.Arms;
import prehend.worlds.World;
import prehend.worlds.Worlds;
import prehend.worlds.internal.FileNames;

/**
 * All that decides a trial besides its seed and the code, as plain text that can be stored or sent.
 *
 * @param world a name, or the absolute path of a scene file
 * @param robot {@code sim:NAME}, {@code sim:PATH}, or the name of a real one
 * @param settings every setting's value
 * @param changed the names of those that differ from their defaults
 * @param model an absolute path, or null for the shipped model
 * @param modelChecksums SHA-256 of each of the model's files
 * @param worldChecksums the same for a scene's files, or the classes of a user's own world
 * @param robotChecksums the same for the files that a simulated arm was read from
 */
public record Setup(
    String world,
    String robot,
    Map<String, String> settings,
    List<String> changed,
    @Nullable String model,
    Map<String, String> modelChecksums,
    Map<String, String> worldChecksums,
    Map<String, String> robotChecksums) {
  /** Describes a task on a robot. */
  public static Setup of(Task task, String robot) {
    World world = task.world();
    Map<String, String> values = task.settings().asText();
    Map<String, String> defaults = Task.settings(world, Map.of()).asText();
    Optional<String> simulated =
        Optional.of(robot).filter(Task::isSimulated).map(name -> Task.simulatedRobot(world, name));
    List<Path> robotFiles =
        simulated.filter(FileNames::isArm).map(file -> Arms.named(file).files()).orElse(List.of());
    return new Setup(
        world.name(),
        simulated.map(name -> "sim:" + name).orElse(robot),
        values,
        values.keySet().stream()
            .filter(key -> !Objects.equals(values.get(key), defaults.get(key)))
            .toList(),
        task.model().map(path -> path.toAbsolutePath().normalize().toString()).orElse(null),
        Checksums.ofModel(world, task.model()),
        Checksums.ofWorld(world),
        Checksums.ofFiles(robotFiles));
  }

  /** Loads the task again from the files where they lay. */
  public Task task() {
    return Task.of(Worlds.named(world), settings, Optional.ofNullable(model).map(Path::of));
  }

  /** One checksum for the whole model. */
  public String modelChecksum() {
    return Checksums.combined(modelChecksums);
  }

  /** One checksum for the world; empty for a built-in one. */
  public String worldChecksum() {
    return Checksums.combined(worldChecksums);
  }

  /** One checksum for a simulated arm's files; empty for any other robot. */
  public String robotChecksum() {
    return Checksums.combined(robotChecksums);
  }

  /** What another setup does differently, in words. Where its files lie does not matter. */
  public Optional<String> differenceFrom(Setup other) {
    boolean twoScenes = FileNames.isScene(world) && FileNames.isScene(other.world);
    boolean twoArms = !robotChecksums.isEmpty() && !other.robotChecksums.isEmpty();
    if (!(twoScenes || world.equals(other.world)) || !(twoArms || robot.equals(other.robot))) {
      return Optional.of(world + " on " + robot + ", not " + other.world + " on " + other.robot);
    }
    if (!worldChecksum().equals(other.worldChecksum())) {
      return Optional.of(otherContent(world, other.world));
    }
    if (!robotChecksum().equals(other.robotChecksum())) {
      return Optional.of(otherContent(robot, other.robot));
    }
    for (String key : settings.keySet()) {
      if (!Objects.equals(settings.get(key), other.settings.get(key))) {
        return Optional.of(key + "=" + settings.get(key) + ", not " + other.settings.get(key));
      }
    }
    return modelChecksum().equals(other.modelChecksum())
        ? Optional.empty()
        : Optional.of("another model");
  }

  /** The shell command that runs a trial of this setup. */
  public String command(long seed) {
    String launcher = System.getProperty("prehend.checkout") == null ? "prehend" : "./prehend";
    List<String> words = new ArrayList<>(List.of(launcher, "run", world, "--seed", "" + seed));
    words.addAll(List.of("--robot", robot));
    changed.forEach(key -> words.addAll(List.of("--set", key + "=" + settings.get(key))));
    if (model != null) {
      words.addAll(List.of("--model", model));
    }
    return words.stream().map(Escapes::shell).collect(Collectors.joining(" "));
  }

  private static String otherContent(String name, String otherName) {
    return name.equals(otherName) ? "another version of " + name : name + ", not " + otherName;
  }
}
