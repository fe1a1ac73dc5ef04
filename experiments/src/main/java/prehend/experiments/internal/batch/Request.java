package prehend.experiments.internal.batch;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import prehend.core.io.DataNode;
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
  private static final int LIMIT_MEBIBYTES = 1;

  /** The experiment of a world's name or of the path of a scene or an experiment file. */
  public Experiment experiment(String worldOrFile) {
    boolean isWorld =
        Worlds.all().stream().anyMatch(world -> world.name().equalsIgnoreCase(worldOrFile));
    boolean looksLikeFile = worldOrFile.contains(".") || worldOrFile.contains(File.separator);
    if (isWorld || !(looksLikeFile || Files.isRegularFile(Path.of(worldOrFile)))) {
      return experiment(Worlds.named(worldOrFile));
    }
    DataNode root = DataNode.read(Path.of(worldOrFile), LIMIT_MEBIBYTES);
    return SceneFile.isScene(root)
        ? experiment(SceneFile.read(root))
        : ExperimentFile.read(root, this);
  }

  private Experiment experiment(World world) {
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
