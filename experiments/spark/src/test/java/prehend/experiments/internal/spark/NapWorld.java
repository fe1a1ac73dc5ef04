package prehend.experiments.internal.spark;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import prehend.core.Seeds;
import prehend.core.io.InputFiles;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.core.skill.Decision;
import prehend.core.skill.Outcome;
import prehend.sim.Scene;
import prehend.sim.Simulation;
import prehend.worlds.Stage;
import prehend.worlds.Verdict;
import prehend.worlds.World;

/** A user's world, which no cluster has. A trial takes time but no CPU; its model is its reason. */
public final class NapWorld implements World {
  private static final long NAP_NANOS = 400_000_000;

  @Override
  public String name() {
    return "nap";
  }

  @Override
  public String summary() {
    return "Do nothing for a while.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of();
  }

  @Override
  public List<String> robots() {
    return List.of("none");
  }

  @Override
  public double timeLimit(Settings settings) {
    return 1;
  }

  @Override
  public Stage stage(String robot, Settings settings, long seed) {
    double luck = Seeds.stream(seed, "luck").nextDouble();
    // Tells the test which process ran the trial; such a name may differ between runs.
    double process = ProcessHandle.current().pid();
    Map<String, Double> metrics = Map.of("peakForce", luck, "processMillis", process);
    return new Stage(
        new Simulation(Scene.builder().build(), seed),
        () -> new Verdict(luck > 0.5, "luck", metrics));
  }

  @Override
  public Programs programs(Optional<Path> model, Settings settings) {
    String excuse = InputFiles.readText(model.orElseThrow().resolve("excuse.txt"), 1);
    return (robot, journal, seed) ->
        (observation, previous) -> {
          LockSupport.parkNanos(NAP_NANOS);
          return Decision.finish(Outcome.failed(excuse));
        };
  }
}
