package prehend.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.io.OutputFiles;
import prehend.experiments.testing.Invocation;
import prehend.learning.solutions.Solution;
import prehend.learning.solutions.SolutionPool;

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
    refused(
        Invocation.of("monitor", model, write("k.csv", "t,x,kraft\n0,0,0\n")),
        "Rename any of kraft");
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
    refused(Invocation.of(learn, good, good, good), "both an input and the output");
    refused(
        Invocation.of(learn, model, good, good, "--executions", folder.resolve("other.csv")),
        "other.csv: its header row lacks x, fz");
    refused(Invocation.of("monitor", good, good), "not a prehend-solutions model");
    assertThat(model).doesNotExist();
  }

  @Test
  void filesAreCheckedInTheUnitsThatTheModelWasLearnedWith() {
    Path model = folder.resolve("model.json");
    Path millimetres = write("mm.csv", "t,x\n0,400\n10,410\n20,420\n30,430\n40,440\n");
    Path metres = write("m.csv", "t,x\n0,.4\n.01,.41\n.02,.42\n.03,.43\n.04,.44\n");
    Invocation.of(
        "learn solutions --set length=mm --set time=ms --out", model, millimetres, millimetres);

    Invocation same = Invocation.of("monitor", model, millimetres);
    Invocation other = Invocation.of("monitor --set length=m --set time=s", model, metres);

    assertThat(same.out()).contains("mm.csv: follows");
    assertThat(same.err()).contains("taking length=mm from the model");
    assertThat(other.out()).contains("m.csv: follows");
    assertThat(other.err()).isEmpty();
  }

  @Test
  void theRobotsOwnRunsCalibrateAModelThatStillSorts() {
    Path demos = folder.resolve("demos");
    Path runs = folder.resolve("runs");
    Path model = folder.resolve("model.json");
    Invocation.of("teach sorting --demos 4 --seed 3 --out", demos);
    Invocation.of("learn solutions --out", model, demos);
    double taught = breadth(model);
    for (String carton : List.of("full", "empty")) {
      Invocation.of(
          "run sorting --set carton=" + carton, "--model", model, "--out", runs.resolve(carton));
    }

    JsonNode learned =
        Invocation.of(
                "learn solutions --json",
                demos,
                "--executions",
                runs.resolve("full"),
                runs.resolve("empty"),
                "--out",
                model)
            .json();

    assertThat(learned.get("demos").asInt()).isEqualTo(4);
    assertThat(learned.get("executions").asInt()).isEqualTo(2);
    assertThat(breadth(model)).isGreaterThan(taught);
    assertThat(Invocation.of("monitor", model, runs).out()).contains("0 of 2 with an anomaly");
    for (String carton : List.of("full", "empty")) {
      Invocation run =
          Invocation.of("run sorting --seed 9 --set carton=" + carton, "--model", model);
      assertThat(run.status()).as(run.out()).isZero();
    }

    Invocation.of(
        "run peg-monitor --set obstacle=true --set monitor=false --out", runs.resolve("jam"));
    refused(
        Invocation.of("learn solutions", demos, "--executions", runs, "--out", model),
        runs.resolve("jam/run.mcap") + ": this run did not succeed");
  }

  /** The deviation that the first solution grants the vertical force, summed over its steps. */
  private static double breadth(Path model) {
    Solution solution = SolutionPool.read(model).nominal();
    return Arrays.stream(solution.mean().times()).map(time -> solution.deviation(time, "fz")).sum();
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
