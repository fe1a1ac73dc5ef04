package prehend.experiments.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.experiments.testing.Invocation;

class ExperimentFileTest {
  @TempDir Path folder;

  @Test
  void aSweepTriesEveryCombinationOnTheSameSeeds() throws Exception {
    Files.writeString(folder.resolve("slow.txt"), "1");
    Path file =
        file(
            "Worlds: [slider];models: [shipped, slow.txt];trials: 10;sweep:;  bias: [0, 0.02, 0.2]");
    JsonNode summary =
        Invocation.of("experiment", file, "--json --out", folder.resolve("out")).json();
    assertThat(summary.get("trials").asInt()).isEqualTo(60);
    assertThat(ExperimentTest.results(folder.resolve("out")))
        .filteredOn(row -> row.get("seed").equals("3"))
        .hasSize(6)
        .extracting(row -> row.get("peakForce"))
        .satisfies(forces -> assertThat(Set.copyOf(forces)).hasSize(1));
    // Three pairs of biases for each model, and one pair of models for each bias.
    assertThat(summary.get("comparisons"))
        .filteredOn(comparison -> comparison.get("measure").asText().equals("success"))
        .hasSize(9)
        .filteredOn(
            comparison -> comparison.get("first").asText().equals("slider model=shipped bias=0"))
        .filteredOn(
            comparison -> comparison.get("second").asText().equals("slider model=slow.txt bias=0"))
        .singleElement()
        .satisfies(
            slower -> {
              assertThat(slower.get("lower").asInt()).isEqualTo(10);
              assertThat(slower.get("p").asDouble()).isCloseTo(2.0 / 1024, within(1e-12));
              assertThat(slower.get("correctedP").asDouble()).isCloseTo(18.0 / 1024, within(1e-12));
            });
    File figure = folder.resolve("out/figures/success-by-bias.svg").toFile();
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(figure)
                .getElementsByTagName("circle")
                .getLength())
        .isEqualTo(6 + 2);
  }

  @Test
  void blocksOverrideTheTopAndOptionsOverrideBoth() throws IOException {
    Path file =
        file(
            "world: slider;seeds: [4, 9];set: {bias: 0.1, excuse: a};conditions:;"
                + "  - name: plain;  - set: {bias: 0.3};  - {name: swept, sweep: {delay: [0, 1]}}");
    Request request =
        new Request(
            Optional.empty(),
            Optional.empty(),
            Map.of("excuse", "b"),
            Optional.empty(),
            Optional.empty());
    Experiment experiment = request.experiment(file.toString());
    assertThat(experiment.seeds()).containsExactly(4L, 9L);
    assertThat(experiment.conditions())
        .extracting(Condition::name)
        .containsExactly("plain", "slider bias=0.3", "swept delay=0", "swept delay=1");
    assertThat(experiment.conditions().get(3).setup().settings())
        .contains(entry("bias", "0.1"), entry("excuse", "b"), entry("delay", "1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          world: slider;trails: 3                         | 2 | Did you mean "trials"
          world: slider;trials: many                      | 2 | a whole number
          world: slider;trials: 0                         | 2 | from 1 to
          world: slider;sweep: {}                         | 2 | "sweep" is empty
          world: slider;sweep:                            | 2 | "sweep" is empty
          world: slider;sweep:;  bias: []                 | 3 | "bias" is empty
          world: slider;sweep: [bias]                     | 2 | a mapping
          world: slider;sweep:;  bais: [0]                | 3 | Did you mean "bias"
          world: slider;sweep:;  bias:;  - 0;  - 7        | 5 | from 0 to 1
          world: slider;sweep: {bias: [0, 0]}             | 2 | listed twice
          world: slider;set: {bias: [0, 1]}               | 2 | a single value
          world: slider;set: {bias: 0};sweep: {bias: [1]} | 3 | set twice
          trials: 2;worlds: [slider, slidr]               | 2 | Did you mean "slider"
          world: slider;robots: [sim:kart]                | 2 | Did you mean "sim:cart"
          world: slider;models: [gone.txt]                | 2 | no model
          world: slider;trials: 2;seeds: [1]              | 3 | given twice
          world: slider;compare: frist                    | 2 | Did you mean "first"
          world: slider;version: 2                        | 2 | version 2
          world: slider;conditions:;- name: a;- name: a   | 4 | two conditions
          trials: 2                                       | 1 | no world
          """)
  void aMistakeIsPlacedBeforeAnyTrialStarts(String lines, int line, String explanation)
      throws IOException {
    Invocation refused = Invocation.of("experiment", file(lines), "--out", folder.resolve("out"));
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("study.yaml:" + line + ": ", explanation);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aVastSweepIsRefusedBeforeItIsBuilt() throws IOException {
    String values = IntStream.range(0, 200).boxed().toList().toString();
    Path file = file("world: slider;sweep: {delay: " + values + ", excuse: " + values + "}");
    assertThat(Invocation.of("experiment", file).err()).contains("more than 256 conditions");
  }

  private Path file(String lines) throws IOException {
    return Files.writeString(folder.resolve("study.yaml"), lines.replace(';', '\n'));
  }
}
