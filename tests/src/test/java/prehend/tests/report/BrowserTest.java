package prehend.tests.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.experiments.cli.Main;
import prehend.tests.Outside;

/** Pages as Chromium shows them. It starts once, and {@code read-pages.cjs} says what it found. */
class BrowserTest {
  private static final String RUN = "sorting/report.html";
  private static final String GRAPH = "screw/report.html";
  private static final String HOUR = "hour/report.html";
  private static final String MODEL = "model.json.html";

  @TempDir static Path folder;
  private static JsonNode pages = new ObjectMapper().nullNode();

  @BeforeAll
  static void openThePages() throws IOException {
    Outside.require(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(place -> Files.isExecutable(Path.of(place, "chromium"))),
        "chromium");
    prehend("run", "sorting", "--set", "carton=empty", "--out", folder.resolve("sorting"));
    prehend(
        "run", "screw", "--seed", 3, "--set", "misplace=true", "--out", folder.resolve("screw"));
    LongRun.write(folder.resolve("hour"), Integer.getInteger("hour.rate", 5), 24);
    prehend("report", folder.resolve("hour"));
    Path demos = Files.createDirectory(folder.resolve("demos"));
    for (int demo = 0; demo < 6; demo++) {
      StringBuilder csv = new StringBuilder("t,fz," + LongRun.NAME + "\n");
      for (int i = 0; i < 50; i++) {
        csv.append(i / 50.0 + "," + (demo % 2 == 0 ? i : -i) + "," + i + "\n");
      }
      Files.writeString(demos.resolve("<img src=x>" + demo + ".csv"), csv);
    }
    prehend("learn", "solutions", demos, "--out", folder.resolve("model.json"));
    pages = new ObjectMapper().readTree(Outside.node("playwright-core", "read-pages.cjs", folder));
  }

  @Test
  void everyPageDrawsAllItsPlotsAloneAndRunsNoName() {
    assertThat(pages.fieldNames()).toIterable().containsExactlyInAnyOrder(RUN, GRAPH, HOUR, MODEL);
    for (JsonNode page : pages) {
      assertThat(page.get("errors")).isEmpty();
      assertThat(page.get("requests").asInt()).isEqualTo(1);
      assertThat(page.get("foreignImages").asInt()).isZero();
      assertThat(page.get("blankPlots").asInt()).isZero();
    }
    assertThat(pages.get(HOUR).get("text").asText())
        .contains("Completed: " + LongRun.NAME, "no referee");
    assertThat(pages.get(MODEL).get("text").asText())
        .contains("<img src=x>0.csv (solution 1)", "<img src=x>1.csv (solution 2)");
  }

  @Test
  void aRunsPageSaysWhatHappenedAndWhy() {
    JsonNode page = pages.get(RUN);
    assertThat(page.get("text").asText())
        .contains(
            "Success: the empty carton is in its box",
            "unexpected force",
            "fz [N] was",
            "peakForce [N]")
        .containsPattern("Path: solution . → solution .");
    assertThat(page.get("pictures").asInt()).isEqualTo(8);
    assertThat(texts(page.get("axes")))
        .contains("position [m]", "force [N]", "torque [N m]", "arm joints [rad]");
    assertThat(page.get("bands").asInt()).isEqualTo(15);
    assertThat(page.at("/peaks/value").asDouble())
        .isGreaterThan(page.at("/peaks/threshold").asDouble());
  }

  @Test
  void aManipulationGraphShowsThePathThroughItsFailures() {
    JsonNode page = pages.get(GRAPH);
    assertThat(page.get("text").asText())
        .containsPattern("ended in failure mode \\d+: ")
        .containsPattern("Path: start → skill 1, mode \\d+ → .* → skill 3, mode \\d+\n");
    assertThat(texts(page.get("axes")))
        .contains("response [1 = resisted]", "biotac1 [counts]")
        .allMatch(label -> label.endsWith("]"));
    assertThat(page.get("bands").asInt()).isEqualTo(1);
    assertThat(page.at("/peaks/value").asDouble()).isPositive();
  }

  @Test
  void plotsShareTheirCursorAndTheirZoom() {
    for (JsonNode page : pages) {
      double start = page.at("/whole/0/0").asDouble();
      double length = page.at("/whole/0/1").asDouble() - start;
      assertThat(page.get("cursors")).hasSize(1);
      assertThat(page.at("/cursors/0").asDouble())
          .isCloseTo(start + length / 4, within(length / 40));
      assertThat(page.get("zoomed")).hasSize(1);
      assertThat(page.at("/zoomed/0/0").asDouble())
          .isCloseTo(start + length / 4, within(length / 100));
      assertThat(page.at("/zoomed/0/1").asDouble())
          .isCloseTo(start + length / 2, within(length / 100));
      assertThat(page.get("reset")).isEqualTo(page.get("whole"));
    }
  }

  @Test
  void anHourIsSmallAndKeepsASpikeOfOneCycle() {
    JsonNode page = pages.get(HOUR);
    long bytes = folder.resolve(HOUR).toFile().length();
    System.out.println("An hour: " + bytes + " bytes, open in " + page.get("openSeconds") + " s");
    assertThat(bytes).isLessThan(7_000_000);
    assertThat(page.get("text").asText()).contains("the least and the greatest value of each");
    assertThat(page.at("/peaks/value").asDouble()).isEqualTo(LongRun.SPIKE);
    assertThat(page.get("drawnAtFirst").asInt()).isLessThan(page.get("axes").size() / 2);
    assertThat(page.at("/closeUp/0/0").asDouble()).isBetween(1190.0, 1200.0);
    assertThat(page.at("/closeUp/0/1").asDouble()).isBetween(1200.0, 1210.0);
  }

  private static void prehend(Object... words) {
    StringWriter said = new StringWriter();
    String[] args = Stream.of(words).map(String::valueOf).toArray(String[]::new);
    assertThat(Main.execute(new PrintWriter(said), new PrintWriter(said), args))
        .as("" + said)
        .isZero();
  }

  private static List<String> texts(JsonNode array) {
    List<String> texts = new ArrayList<>();
    array.forEach(item -> texts.add(item.asText()));
    return texts;
  }
}
