package prehend.experiments.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import prehend.core.io.InputFiles;
import prehend.experiments.internal.format.Escapes;
import prehend.experiments.internal.statistics.Interval;
import prehend.experiments.internal.trial.Checksums;
import prehend.experiments.internal.trial.Provenance;
import prehend.experiments.testing.Invocation;
import prehend.experiments.testing.SliderWorld;

class ExperimentTest {
  private static final String NOISY =
      "experiment slider --set bias=0.02 --trials 12 --seed 5 --json";

  @TempDir Path folder;

  @Test
  void trialsAreRunsOfConsecutiveSeeds() throws IOException {
    JsonNode summary = Invocation.of(NOISY, "--out", folder).json();
    List<Map<String, String>> rows = results(folder);
    assertThat(Files.readString(folder.resolve("results.csv")))
        .startsWith("seed,success,completed,reason,");
    assertThat(rows).hasSize(12);
    int successes = 0;
    for (int i = 0; i < rows.size(); i++) {
      JsonNode run = Invocation.of("run slider --json --set bias=0.02 --seed", 5 + i).json();
      assertThat(rows.get(i))
          .containsEntry("seed", "" + (5 + i))
          .containsEntry("success", run.get("success").asText())
          .containsEntry("reason", run.get("reason").asText());
      assertThat(Double.parseDouble(rows.get(i).get("miss")))
          .isEqualTo(run.at("/metrics/miss").asDouble());
      successes += run.get("success").asInt();
    }
    assertThat(summary.get("successes").asInt()).isEqualTo(successes).isBetween(1, 11);
    assertThat(summary.get("falseClaims").asInt()).isEqualTo(12 - successes);
    assertThat(summary.at("/interval/0").asDouble())
        .isEqualTo(Interval.wilson(successes, 12).low());
    assertThat(summary.at("/conditions/0/failures")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"0/3, 1/3, 2/3", "1/3, 2/3, 3/3"})
  void jobsAndShardsChangeNothing(String first, String second, String third) throws IOException {
    Invocation.of(NOISY, "--jobs 1 --out", folder.resolve("one"));
    Invocation.of(NOISY, "--jobs 4 --out", folder.resolve("four"));
    Path a = folder.resolve("a");
    Path b = folder.resolve("b");
    Path c = folder.resolve("c");
    Invocation.of(NOISY, "--shard", first, "--out", a);
    Invocation.of(NOISY, "--shard", second, "--out", b);
    Invocation.of(NOISY, "--shard", third, "--out", c);
    assertThat(Invocation.of("merge", a, b, "--out", folder.resolve("all")).status()).isEqualTo(1);
    assertThat(Invocation.of("merge", c, b, c, "--out", folder.resolve("all")).status()).isZero();
    assertThat(results(folder.resolve("one")))
        .hasSize(12)
        .isEqualTo(results(folder.resolve("four")))
        .isEqualTo(results(folder.resolve("all")));
  }

  @Test
  void shardsOfDifferentExperimentsDoNotMerge() {
    Invocation.of(NOISY, "--shard 1/2 --out", folder.resolve("a"));
    Invocation.of(NOISY, "--shard 2/2 --set bias=0 --out", folder.resolve("b"));
    Invocation merge =
        Invocation.of(
            "merge", folder.resolve("a"), folder.resolve("b"), "--out", folder.resolve("c"));
    assertThat(merge.status()).isEqualTo(2);
    assertThat(folder.resolve("c")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"throw", "hang", "no-scene"})
  void aBrokenTrialDoesNotStopTheRest(String trouble) throws IOException {
    Invocation.of(
        "experiment slider --trials 4 --jobs 2 --hang-after 1 --set trouble=" + trouble,
        "--out",
        folder);
    assertThat(results(folder))
        .extracting(row -> row.get("success"))
        .containsExactly("true", "false", "true", "false");
  }

  @Test
  @Timeout(120)
  void aKilledExperimentHoldsItsFolderUntilThenAndResumes() throws Exception {
    String slow = NOISY + " --set delay=300";
    Path lines = folder.resolve("killed/trials.jsonl");
    Process process = Invocation.start(List.of(), slow, "--jobs 1 --out", lines.getParent());
    try {
      while (!Files.exists(lines) || Files.size(lines) == 0) {
        Thread.sleep(10);
      }
      assertThatThrownBy(() -> FolderLock.take(lines.getParent()))
          .hasMessageContaining("another command");
    } finally {
      process.destroyForcibly().waitFor();
    }
    JsonNode resumed = Invocation.of(slow, "--jobs 12 --out", lines.getParent()).json();
    Invocation.of(slow, "--jobs 12 --out", folder.resolve("whole"));
    assertThat(resumed.get("ran").asInt()).isBetween(1, 11);
    assertThat(results(lines.getParent())).isEqualTo(results(folder.resolve("whole")));
  }

  @Test
  void anExperimentResumesAfterTheDiskWasFull() throws Exception {
    String many = "experiment slider --trials 40 --json --out";
    List<String> smallDisk = List.of("sh", "-c", "ulimit -f 6 && exec \"$@\"", "sh");
    Process process = Invocation.start(smallDisk, many, folder.resolve("full"));
    assertThat(InputFiles.decode(process.getInputStream().readAllBytes())).contains("make room");
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(Invocation.of(many, folder.resolve("full")).json().get("ran").asInt())
        .isBetween(1, 39);
    Invocation.of(many, folder.resolve("whole"));
    assertThat(results(folder.resolve("full"))).isEqualTo(results(folder.resolve("whole")));
  }

  @Test
  void damagedLinesRunAgainAndMoreSeedsGoOn() throws IOException {
    Invocation.of("experiment slider --trials 5 --jobs 1 --out", folder);
    Path lines = folder.resolve("trials.jsonl");
    String text = Files.readString(lines).replace("\"trial\":1,", "\0\0\0");
    Files.writeString(lines, text.substring(0, text.length() - 9));
    JsonNode summary = Invocation.of("experiment slider --trials 8 --json --out", folder).json();
    assertThat(summary.get("ran").asInt()).isEqualTo(2 + 3);
    assertThat(summary.get("trials").asInt()).isEqualTo(8);
  }

  @Test
  void aUsersOwnWorldThatWasCompiledAgainIsAnotherExperiment() throws IOException {
    JsonNode summary = Invocation.of("experiment slider --trials 1 --json --out", folder).json();
    String classes = summary.at("/conditions/0/setup/worldChecksums/classes").asText();
    assertThat(classes).hasSize(64);

    Path manifest = folder.resolve("experiment.json");
    Files.writeString(manifest, Files.readString(manifest).replace(classes, "0".repeat(64)));
    assertThat(Invocation.of("experiment slider --trials 2 --out", folder).err())
        .contains("another version of slider");
  }

  @Test
  void aFolderWithSomethingElseIsLeftAsItIs() throws IOException {
    Path model = Files.writeString(folder.resolve("gain.txt"), "9");
    Path out = folder.resolve("out");
    Invocation.of("experiment slider --trials 3 --model", model, "--out", out);
    Map<String, String> before = Checksums.ofModel(new SliderWorld(), Optional.of(out));
    for (String change : List.of("--trials 2", "--trials 3 --seed 1", "--trials 3 --set bias=0")) {
      assertThat(
              Invocation.of("experiment slider", change, "--model", model, "--out", out).status())
          .isEqualTo(2);
    }
    Files.writeString(model, "7");
    assertThat(Invocation.of("experiment slider --trials 3 --model", model, "--out", out).err())
        .contains("another model");
    assertThat(Checksums.ofModel(new SliderWorld(), Optional.of(out))).isEqualTo(before);

    Files.writeString(folder.resolve("results.csv"), "mine");
    assertThat(Invocation.of("experiment slider --out", folder).status()).isEqualTo(2);
    assertThat(folder.resolve("results.csv")).hasContent("mine");
    assertThat(folder.resolve(".lock")).doesNotExist();
  }

  @Test
  void aNewerFolderIsRefusedByName() throws IOException {
    Files.writeString(
        folder.resolve("experiment.json"), "{\"format\":\"prehend-results\",\"version\":9}");
    assertThat(Invocation.of("experiment slider --out", folder).err())
        .contains("version 9 of prehend-results");
  }

  @Test
  void usersTextStaysText() throws IOException {
    Path excuse = Path.of("excuse==SUM(1,2)<script>&'x y' 5%");
    Invocation.of(
        "experiment slider --trials 2 --set bias=1 --set trouble=give-up --set",
        excuse,
        "--out",
        folder);
    assertThat(results(folder).get(1).get("reason")).startsWith("'=SUM(1,2)<script>");
    assertThat(folder.resolve("report.html"))
        .content()
        .doesNotContain("<script>")
        .contains(Escapes.html("--set 'excuse==SUM(1,2)<script>&'\\''x y'\\'' 5%'"));
    assertThat(folder.resolve("tables/failures.tex"))
        .content()
        .contains("$<$script$>$\\&'x y' 5\\%");
    assertThat(folder.resolve("tables/failures.md")).content().contains("\\<script\\>");
  }

  @Test
  void eachRowRecordsItsModelsChecksum() throws IOException {
    Path model = Files.writeString(folder.resolve("gain.txt"), "1");
    Invocation.of("experiment slider --trials 1 --model", model, "--out", folder.resolve("out"));
    // printf 1 | sha256sum
    assertThat(results(folder.resolve("out")).get(0))
        .containsEntry(
            "modelChecksum", "6b86b273ff34fce19d6b804eff5a3f5747ada4eaa22f1d49c01e52ddb7875b4b")
        .containsEntry("version", Provenance.currentVersion());
  }

  /** The rows of {@code results.csv} without their wall times. */
  static List<Map<String, String>> results(Path out) throws IOException {
    List<Map<String, String>> rows = new ArrayList<>();
    StringReader text = new StringReader(Files.readString(out.resolve("results.csv")));
    for (var record : CSVFormat.DEFAULT.builder().setHeader().get().parse(text)) {
      Map<String, String> row = record.toMap();
      row.keySet().removeIf(TrialRecord::isWallTime);
      rows.add(row);
    }
    return rows;
  }
}
