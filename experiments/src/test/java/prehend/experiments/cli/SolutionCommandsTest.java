package prehend.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.io.OutputFiles;
import prehend.experiments.testing.Invocation;

class SolutionCommandsTest {
  @TempDir Path folder;
  private final Random random = new Random(1);

  @Test
  void learnsFromAFolderAndChecksFilesInTheOrderGiven() {
    Path model = folder.resolve("model.json");
    for (int i = 0; i < 6; i++) {
      press("demos/" + i + ".csv", i % 2 == 0 ? 10 : -10);
    }
    press("demos/executions/run.csv", 10);
    Path botched = press("demos/9.csv", 40);

    Invocation learned =
        Invocation.of("learn solutions --json --out", model, folder.resolve("demos"));

    assertThat(learned.json().get("solutions").asInt()).isEqualTo(2);
    assertThat(learned.json().get("executions").asInt()).isEqualTo(1);
    assertThat(learned.err()).contains(botched + " resembles no other");

    Invocation checked =
        Invocation.of("monitor --json", model, press("z.csv", 25), press("a.csv", -10));
    JsonNode trials = checked.json().get("trials");
    assertThat(checked.status()).isZero();
    assertThat(trials.findValuesAsText("anomaly")).containsExactly("true", "false");
    assertThat(trials.get(0).get("file").asText()).endsWith("z.csv");
    assertThat(trials.get(0).get("modality").asText()).isEqualTo("force");

    Path positions = write("x.csv", "t,x\n0,0\n0.5,0.05\n1,0.1\n");
    refused(Invocation.of("monitor", model, positions), "x.csv: its header row lacks fz");
    assertThat(Invocation.of("monitor --set channels=x", model, positions).out())
        .contains("follows");
  }

  @Test
  void aFileWithoutTimesIsCheckedAtTheModelsRate() {
    Path model = folder.resolve("model.json");
    Path file = write("a.csv", "a\n0\n3\n1\n4\n1\n5\n9\n2\n");
    Invocation.of("learn solutions --set rate=2 --out", model, file, file);
    Path spike = write("b.csv", "a\n0\n3\n1\n400\n1\n5\n9\n2\n");
    assertThat(Invocation.of("monitor", model, file, spike).out())
        .contains("a.csv: follows", "unexpected a at 1.50 s");
  }

  @Test
  void badInputExitsWith2AndWritesNothing() {
    Path model = folder.resolve("model.json");
    Path good = press("good.csv", 10);
    String learn = "learn solutions --out";

    refused(Invocation.of(learn, model, good), "good.csv: a single demonstration");
    refused(
        Invocation.of(learn, model, good, write("other.csv", "t,y\n0,1\n1,2\n2,3\n")),
        "other.csv: its header row lacks x, fz");
    refused(
        Invocation.of(learn, model, good, write("back.csv", "t,x,fz\n1,0,0\n0,0,0\n")),
        "back.csv:3: time runs backwards");
    refused(
        Invocation.of(learn, model, good, good, "--set solutions=3"), "cannot show 3 solutions");
    refused(Invocation.of(learn, good, good, good), "one of the recordings");
    refused(Invocation.of("monitor", good, good), "not a prehend-solutions model");
    assertThat(model).doesNotExist();
  }

  private static void refused(Invocation invocation, String message) {
    assertThat(invocation.status()).as(invocation.err()).isEqualTo(2);
    assertThat(invocation.err()).contains(message);
  }

  private Path press(String name, double force) {
    StringBuilder text = new StringBuilder("t,x,fz\n");
    for (int i = 0; i <= 100; i++) {
      text.append(
          i / 100.0
              + ","
              + i / 1000.0
              + ","
              + (force * i / 100 + 0.1 * random.nextGaussian())
              + "\n");
    }
    return write(name, text.toString());
  }

  private Path write(String name, String text) {
    OutputFiles.write(folder.resolve(name), text);
    return folder.resolve(name);
  }
}
