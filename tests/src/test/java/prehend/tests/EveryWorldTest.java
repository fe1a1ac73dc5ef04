package prehend.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import prehend.core.settings.Settings;
import prehend.experiments.cli.Main;
import prehend.experiments.internal.trial.Task;
import prehend.sim.Randomisation;
import prehend.sim.Simulation;
import prehend.worlds.World;
import prehend.worlds.Worlds;

/** What the command line promises of every world. */
class EveryWorldTest {
  static Stream<String> worlds() {
    return Worlds.all().stream().map(World::name);
  }

  @ParameterizedTest
  @MethodSource("worlds")
  void itsRunReplaysAsIdentical(String world, @TempDir Path folder) throws IOException {
    JsonNode run = json("run", world, "--out", folder.toString(), "--json");
    assertThat(run.at("/metrics/peakForce").isNumber()).as(run.path("reason").asText()).isTrue();
    JsonNode replay = json("replay", folder.toString(), "--json");
    assertThat(replay.path("identical").booleanValue()).as(replay.toString()).isTrue();
    assertThat(replay.get("commands").asInt()).isPositive();
  }

  @ParameterizedTest
  @MethodSource("worlds")
  void itsSceneTakesTheDomainRandomisation(String name) {
    World world = Worlds.named(name);
    Settings settings = Task.settings(world, Map.of("sim.mass", "2", "sim.latency", "3"));
    Simulation simulation = (Simulation) Task.stage(world, "sim", settings, 0).robot();
    assertThat(simulation.randomisation()).isEqualTo(Randomisation.NONE.withMass(2).withLatency(3));
  }

  private static JsonNode json(String... args) throws IOException {
    StringWriter out = new StringWriter();
    Main.execute(new PrintWriter(out), new PrintWriter(new StringWriter()), args);
    return new ObjectMapper().readTree(out.toString());
  }
}
