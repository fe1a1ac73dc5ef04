package prehend.tests.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.internal.log.Entry;
import prehend.core.internal.log.RunLog;
import prehend.core.internal.log.Scenery.Prop;
import prehend.core.recording.Channels;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.core.settings.Settings;
import prehend.experiments.cli.Main;

/** The viewer in a real window, worked with a real mouse and keyboard. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WindowTest {
  private static final String SORTING = "sorting --set carton=empty --seed 4";

  /** Puts the carton in the middle of the window, and the world's y to the right. */
  private static final String AT_THE_CARTON = " --camera 0,0,1,0.52,0,0.06";

  @TempDir Path folder;
  private Desktop desktop;

  @BeforeEach
  void startADisplay() throws IOException {
    desktop = new Desktop();
  }

  @AfterEach
  void endIt() {
    if (desktop != null) {
      desktop.close();
    }
  }

  @Test
  void orbitingPausingSteppingAndClosingChangeNoResult() throws IOException {
    Desktop.Running run =
        desktop.start(folder, "run " + SORTING + " --view --speed 0.25 --out run");
    desktop.awaitWindow();
    desktop.act("mousemove 300 100 mousedown 1 mousemove 250 80 mouseup 1 click 4 key 3 key h");
    desktop.act(
        "key space sleep 0.3 key Right key Left key Home key space key Up sleep 0.3 key Escape");

    assertThat(timeless(run.answer())).isEqualTo(timeless(unwatched("run " + SORTING)));
    assertThat(unwatched("replay " + folder.resolve("run")).get("identical").asBoolean()).isTrue();
    assertThat(folder.toFile().list()).containsExactly("run");
  }

  @Test
  void draggingPushesAnObjectAndTheResultSaysSo() throws IOException {
    Desktop.Running run =
        desktop.start(
            folder, "run " + SORTING + " --view --speed 0.0625 --out run" + AT_THE_CARTON);
    desktop.awaitWindow();
    desktop.act("mousemove 160 100 mousedown 1 mousemove 220 100");
    run.awaitLine("push    carton");
    desktop.act("key Up key Up key Up key Up");
    run.awaitLine("anomaly");
    desktop.act("mouseup 1 key Escape");

    assertThat(run.answer().at("/metrics/pushes").asInt()).isEqualTo(1);
    assertThat(farthestY("carton")).isBetween(0.1, 0.3);
  }

  @Test
  void aPersonLeadsTheArmAndLeavesARecording() throws IOException {
    Desktop.Running teach =
        desktop.start(
            folder, "teach sorting --view --demos 2 --out demos --camera 0,0,1,0.47,0,0.42");
    desktop.awaitWindow();
    teach.awaitLine("Lead the arm");
    desktop.act("key Return");
    teach.awaitLine("Recording");
    desktop.act(
        "mousemove 160 100 mousedown 1 mousemove 110 100 key g sleep 3 mouseup 1 key Return");
    teach.awaitLine("The task was not done");
    teach.awaitLine("demonstration 2");
    desktop.act("key q");

    assertThat(teach.answer().get("demos").asInt()).isEqualTo(1);
    Recording demo =
        RecordingFiles.read(folder.resolve("demos/demo-01.csv"), Settings.DEFAULTS, warning -> {})
            .get(0);
    assertThat(demo.channels()).isEqualTo(Channels.STANDARD);
    assertThat(demo.value(demo.size() - 1, demo.indexOf("y"))).isBetween(-0.16, -0.05);
    assertThat(demo.value(demo.size() - 1, demo.indexOf("gripper"))).isLessThan(0.04);
  }

  @Test
  void aReplayPlaysToItsEndAndLeavesPictures() throws IOException {
    unwatched("run " + SORTING + " --out " + folder);
    Desktop.Running replay =
        desktop.start(
            folder,
            "replay . --view --speed 32 --screenshot a.png --at 0 --record a.gif --overlays none"
                + AT_THE_CARTON);

    assertThat(replay.answer().get("identical").asBoolean()).isTrue();
    BufferedImage picture = ImageIO.read(folder.resolve("a.png").toFile());
    assertThat(picture.getWidth() + "x" + picture.getHeight()).isEqualTo(Desktop.SIZE);
    assertThat(new Color(picture.getRGB(160, 100)).getRed())
        .as("the white carton")
        .isGreaterThan(130);
    assertThat(new Color(picture.getRGB(10, 10)).getRed()).as("the dark backdrop").isLessThan(60);
    ImageReader animation = ImageIO.getImageReadersByFormatName("gif").next();
    try (var in = ImageIO.createImageInputStream(folder.resolve("a.gif").toFile())) {
      animation.setInput(in);
      assertThat(animation.getNumImages(true)).isBetween(3, 6);
    }
  }

  @Test
  void withoutADisplayNothingRunsAndTheAlternativeIsNamed() throws IOException {
    Desktop.Running run = Desktop.start("", folder, "run sorting --view --out run");

    assertThat(run.answer().get("error").asText()).contains("no display", "--out", "--record");
    assertThat(run.process().exitValue()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }

  private double farthestY(String object) {
    double farthest = 0;
    try (RunLog log = RunLog.openWithScenery(folder.resolve("run"))) {
      int prop = log.props().stream().map(Prop::name).toList().indexOf(object);
      for (Entry entry = log.next(); entry != null; entry = log.next()) {
        if (entry instanceof Entry.Moved moved && moved.poses().containsKey(prop)) {
          farthest = Math.max(farthest, moved.poses().get(prop).position().y());
        }
      }
    }
    return farthest;
  }

  private static JsonNode unwatched(String command) throws IOException {
    StringWriter out = new StringWriter();
    Main.execute(
        new PrintWriter(out),
        new PrintWriter(new StringWriter()),
        (command + " --json").split(" "));
    return new ObjectMapper().readTree(out.toString());
  }

  private static List<JsonNode> timeless(JsonNode result) {
    return Stream.of("success", "reason", "simSeconds", "events", "metrics")
        .map(result::required)
        .toList();
  }
}
