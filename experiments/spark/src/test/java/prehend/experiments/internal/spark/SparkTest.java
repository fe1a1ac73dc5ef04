package prehend.experiments.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.io.OutputFiles;
import prehend.experiments.cli.Main;
import prehend.experiments.internal.batch.TrialRecord;

class SparkTest {
  private static final int TRIALS = 24;

  @TempDir Path folder;

  @Test
  @Timeout(value = 5, unit = TimeUnit.MINUTES)
  void aClusterThatLosesAWorkerGivesTheSameResultsAsThreads() throws Exception {
    OutputFiles.write(folder.resolve("model/excuse.txt"), "sleepy");
    Path lines = folder.resolve("spark/trials.jsonl");
    try (LoopbackCluster cluster = new LoopbackCluster(folder.resolve("cluster"))) {
      Process doomed = cluster.startWorker();
      cluster.startWorker();
      Process driver = cluster.prehend(naps("spark", "--spark", cluster.url()));
      while (driver.isAlive() && processesIn(lines).size() < 2) {
        Thread.sleep(50);
      }
      LoopbackCluster.kill(doomed);
      int before = Files.exists(lines) ? Files.readAllLines(lines).size() : 0;
      assertThat(driver.waitFor()).as(cluster.output()).isZero();
      assertThat(before).as("trials on disk when the worker died").isBetween(2, TRIALS - 2);
      assertThat(processesIn(lines)).hasSize(2);
      assertThat(cluster.prehend(collect("spark.txt", "--spark", cluster.url())).waitFor())
          .as(cluster.output())
          .isZero();
    }
    assertThat(execute(collect("threads.txt", "--jobs", "1"))).isZero();
    assertThat(folder.resolve("spark.txt")).hasSameBinaryContentAs(folder.resolve("threads.txt"));
    assertThat(execute(naps("threads", "--jobs", "" + TRIALS))).isZero();
    assertThat(Files.readAllLines(lines)).hasSize(TRIALS);
    assertThat(results("spark"))
        .hasSize(1 + TRIALS)
        .isEqualTo(results("threads"))
        .anyMatch(row -> row.contains("sleepy"));
  }

  @Test
  void aMasterThatIsDownOrMisspeltIsRefusedBeforeAnythingIsWritten() throws IOException {
    OutputFiles.write(folder.resolve("model/excuse.txt"), "sleepy");
    assertThat(execute(naps("out", "--spark", "spark://127.0.0.1:" + LoopbackCluster.freePort())))
        .isEqualTo(3);
    assertThat(execute(naps("out", "--spark", "127.0.0.1"))).isEqualTo(2);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private String[] naps(String out, String option, String value) {
    return new String[] {
      "experiment",
      "nap",
      "--trials",
      "" + TRIALS,
      "--model",
      "" + folder.resolve("model"),
      "--out",
      "" + folder.resolve(out),
      option,
      value
    };
  }

  private String[] collect(String out, String option, String value) {
    return new String[] {
      "collect", "blocks", "--transitions", "25", "--out", "" + folder.resolve(out), option, value
    };
  }

  private static int execute(String... args) {
    return Main.execute(
        new PrintWriter(new StringWriter()), new PrintWriter(new StringWriter()), args);
  }

  private static Set<String> processesIn(Path lines) throws IOException {
    return Pattern.compile("\"processMillis\":([^,}]*)[,}]")
        .matcher(Files.exists(lines) ? Files.readString(lines) : "")
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }

  /** The rows of {@code results.csv} without their wall times. */
  private List<String> results(String out) throws IOException {
    List<String> rows = Files.readAllLines(folder.resolve(out).resolve("results.csv"));
    String[] header = rows.get(0).split(",");
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, header.length)
                    .filter(column -> !TrialRecord.isWallTime(header[column]))
                    .mapToObj(column -> row.split(",", -1)[column])
                    .collect(Collectors.joining(",")))
        .toList();
  }
}
