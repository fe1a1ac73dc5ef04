package prehend.experiments.internal.batch;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import prehend.experiments.internal.trial.Setup;
import prehend.experiments.internal.trial.Task;
import prehend.worlds.World;
import prehend.worlds.Worlds;
import prehend.worlds.internal.scene.SceneFile;

/**
 * What the command line says about an experiment. Whatever it gives overrides a file.
 *
 * @param trials the number of seeds
 */
public record Request(
    Optional<Integer> trials,
    Optional<Long> firstSeed,
    Map<String, String> settings,
    Optional<String> robot,
    Optional<Path> model) {
  static final int DEFAULT_TRIALS = 20;

  /** The experiment of a world's name or a file's path. */
  public Experiment experiment(String worldOrFile) {
    List<World> worlds = Worlds.all();
    boolean isWorld = worlds.stream().anyMatch(world -> world.name().equalsIgnoreCase(worldOrFile));
    boolean looksLikeFile = worldOrFile.contains(".") || worldOrFile.contains(File.separator);
    boolean isFile = !isWorld && (looksLikeFile || Files.isRegularFile(Path.of(worldOrFile)));
    if (isFile && !SceneFile.isScene(Path.of(worldOrFile))) {
      return ExperimentFile.read(Path.of(worldOrFile), this);
    }
    World world = isFile ? SceneFile.read(Path.of(worldOrFile)) : Worlds.named(worldOrFile);
    String label = Condition.labelOf(world.name());
    Setup setup = setup(world, robot.orElse(Task.SIMULATED), settings, model);
    return new Experiment(
        label,
        List.of(new Condition(label, setup)),
        seeds(0, DEFAULT_TRIALS),
        Experiment.Comparisons.ONE_FACTOR);
  }

  List<Long> seeds(long defaultFirst, int defaultCount) {
    return Experiment.seeds(firstSeed.orElse(defaultFirst), trials.orElse(defaultCount));
  }

  static Setup setup(World world, String robot, Map<String, String> given, Optional<Path> model) {
    return Setup.of(Task.of(world, given, model), robot);
  }
}
