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
import prehend.experiments.testing.Invocation;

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
    Path page = folder.resolve("graph.json.html");
    assertThat(page)
        .content()
        .contains("3 skills and", ">skill 3</text>", ">demo-02.csv</text>", "biotac1 [counts]");

    assertThat(prehend("run", "screw", "--model", graph, "--json")).isZero();
    Path run = Files.writeString(folder.resolve("run.json"), out.toString());
    int before = transitions(graph);
    assertThat(prehend("learn", "graph", run, "--update", graph, "--out", graph)).isZero();
    assertThat(transitions(graph)).isEqualTo(before + 3);
    assertThat(page).content().contains(">skill 3</text>").doesNotContain("demo-02.csv");
  }

  @Test
  void outputsAreCheckedBeforeAnyWork() throws IOException {
    Path file = Files.writeString(folder.resolve("wrench.csv"), "t,fx\n0,1\n1,2\n");
    Path graph = folder.resolve("graph.json");
    Path blocked = file.resolve("graph");
    assertThat(Invocation.of("learn graph", file, "--out", blocked).err()).contains("" + blocked);
    assertThat(Invocation.of("learn graph", file, "--out", graph, "--dot", blocked).err())
        .contains("" + blocked);
    assertThat(Invocation.of("learn graph", file, "--out", file).err()).contains("both an input");
    assertThat(Invocation.of("learn graph", file, "--out", graph, "--dot", graph).err())
        .contains("both --out and --dot");
    Files.createDirectory(folder.resolve("views.json"));
    assertThat(Invocation.of("survey --scenes 1 --out", folder).status()).isEqualTo(2);
    assertThat(folder.resolve("left.png")).doesNotExist();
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
