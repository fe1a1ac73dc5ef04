package prehend.experiments.trial;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import prehend.experiments.format.Escapes;
import prehend.worlds.World;
import prehend.worlds.Worlds;

/**
 * All that decides a trial besides its seed and the code, as plain text that can be stored or sent.
 *
 * @param robot {@code sim:NAME}, or the name of a real one
 * @param settings every setting's value
 * @param changed the names of those that differ from their defaults
 * @param model an absolute path, or null for the shipped model
 * @param modelChecksums SHA-256 of each of the model's files
 */
public record Setup(
    String world,
    String robot,
    Map<String, String> settings,
    List<String> changed,
    @Nullable String model,
    Map<String, String> modelChecksums) {

  /** Describes a task on a robot. */
  public static Setup of(Task task, String robot) {
    World world = task.world();
    Map<String, String> values = task.settings().asText();
    Map<String, String> defaults = Task.settings(world, Map.of()).asText();
    return new Setup(
        world.name(),
        Task.isSimulated(robot) ? "sim:" + Task.simulatedRobot(world, robot) : robot,
        values,
        values.keySet().stream()
            .filter(key -> !Objects.equals(values.get(key), defaults.get(key)))
            .toList(),
        task.model().map(path -> path.toAbsolutePath().normalize().toString()).orElse(null),
        Checksums.ofModel(world, task.model()));
  }

  /** Loads the task again; {@code located} says where the model lies now. */
  public Task task(UnaryOperator<Path> located) {
    return Task.of(
        Worlds.named(world), settings, Optional.ofNullable(model).map(Path::of).map(located));
  }

  /** One checksum for the whole model. */
  public String modelChecksum() {
    return Checksums.combined(modelChecksums);
  }

  /** What another setup does differently, in words. Where a model lies does not matter. */
  public Optional<String> differenceFrom(Setup other) {
    if (!world.equals(other.world) || !robot.equals(other.robot)) {
      return Optional.of(world + " on " + robot + ", not " + other.world + " on " + other.robot);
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
    List<String> words = new ArrayList<>(List.of("./prehend", "run", world, "--seed", "" + seed));
    words.addAll(List.of("--robot", robot));
    changed.forEach(key -> words.addAll(List.of("--set", key + "=" + settings.get(key))));
    if (model != null) {
      words.addAll(List.of("--model", model));
    }
    return words.stream().map(Escapes::shell).collect(Collectors.joining(" "));
  }
}
