package prehend.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import prehend.experiments.testing.Invocation;

/** An experiment on an emulated arm, whose link drops soon after the start. */
class RealTrialsTest {
  @TempDir Path folder;

  @Test
  @Timeout(120)
  void aFaultIsRecordedWithItsLogAndEndsTheSeries() throws Exception {
    Path robot = folder.resolve("ur.yaml");
    Path out = folder.resolve("out");
    Process emulator =
        Invocation.start(
            List.of(), "emulate ur sorting --once --inject drop=4 --write-config", robot);
    try {
      while (!Files.exists(robot) && emulator.isAlive()) {
        Thread.sleep(20);
      }
      String experiment = "experiment sorting --trials 3 --robot";
      assertThat(Invocation.of(experiment, robot, "--out", out).err()).contains("consent");
      assertThat(Invocation.of(experiment, robot, "--yes --jobs 2 --out", out).status())
          .isEqualTo(2);
      Invocation series = Invocation.of(experiment, robot, "--yes --out", out);
      assertThat(series.status()).as(series.err()).isEqualTo(3);
    } finally {
      emulator.destroyForcibly().waitFor();
    }
    assertThat(Files.readAllLines(out.resolve("results.csv")))
        .hasSize(2)
        .last()
        .asString()
        .startsWith("0,,false,");
    assertThat(Invocation.of("replay", out.resolve("trial-0")).status()).isZero();
  }
}
