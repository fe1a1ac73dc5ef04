package prehend.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearnGraphCommandTest {
  @TempDir Path folder;

  private StringWriter out = new StringWriter();

  private int prehend(Object... arguments) {
    out = new StringWriter();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    return Main.execute(new PrintWriter(out, true), new PrintWriter(new StringWriter()), words);
  }

  @Test
  void aGraphIsLearnedRunAndUpdatedFromItsRun() throws IOException {
    Path demos = folder.resolve("demos");
    Path graph = folder.resolve("graph.json");
    Path dot = folder.resolve("graph.dot");
    assertThat(prehend("teach", "screw", "--demos", 2, "--out", demos)).isZero();
    assertThat(
            prehend(
                "learn",
                "graph",
                demos,
                "--out",
                graph,
                "--dot",
                dot,
                "--json",
                "--set=replays=2",
                "--set=misplaced=3",
                "--set=practice=0"))
        .isZero();
    JsonNode learned = new ObjectMapper().readTree(out.toString());
    assertThat(learned.get("skills").asInt()).isEqualTo(3);
    assertThat(learned.get("segmentation").get("recall").asDouble()).isGreaterThan(0.5);
    assertThat(dot).content().startsWith("digraph");

    assertThat(prehend("run", "screw", "--model", graph, "--json")).isZero();
    Path run = Files.writeString(folder.resolve("run.json"), out.toString());
    int before = transitions(graph);
    assertThat(prehend("learn", "graph", run, "--update", graph, "--out", graph)).isZero();
    assertThat(transitions(graph)).isEqualTo(before + 3);
  }

  @Test
  void aRecordingOfAnotherKindIsRefusedWithTheCause() throws IOException {
    Path file = Files.writeString(folder.resolve("wrench.csv"), "t,fx\n0,1\n1,2\n");
    Path graph = folder.resolve("graph.json");
    assertThat(prehend("learn", "graph", file, "--out", graph, "--json")).isEqualTo(2);
    assertThat(out.toString()).contains("wrench", "no column x");
    assertThat(graph).doesNotExist();
  }

  private static int transitions(Path graph) throws IOException {
    return new ObjectMapper()
        .readTree(graph.toFile()).get("transitions").findValues("count").stream()
            .mapToInt(JsonNode::asInt)
            .sum();
  }
}
