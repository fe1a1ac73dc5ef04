package prehend.tests.hardware;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.recording.Channels;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.core.settings.Settings;
import prehend.tests.Outside;

/** The shipped program and model, through the UR's protocols. */
class UrRehearsalTest {
  private static final String RUN = "run sorting --robot robot.yaml";

  @TempDir Path folder;

  @Test
  void sortsACartonOnlyWithConsentAndReplaysAtADesk() throws Exception {
    try (Rehearsal rehearsal =
        new Rehearsal(folder, "ur sorting --set carton=full --inject split=true")) {
      assertThat(rehearsal.start(RUN).answer(2).get("error").asText()).contains("--yes");
      assertThat(
              rehearsal
                  .start("run blocks --robot robot.yaml --yes")
                  .answer(2)
                  .get("error")
                  .asText())
          .contains("lacks");
      JsonNode run = rehearsal.start(RUN + " --yes --out run").answer(0);

      assertThat(run.get("success").isNull()).isTrue();
      assertThat(run.get("metrics").get("cycles").asInt()).isGreaterThan(300);
      assertThat(rehearsal.verdict().get("success").asBoolean()).isTrue();
      assertThat(rehearsal.start("replay run").answer(0).get("identical").asBoolean()).isTrue();
    }
  }

  @Test
  void aSignalStopsTheArmAndClosesTheLog() throws Exception {
    try (Rehearsal rehearsal = new Rehearsal(folder, "ur sorting")) {
      Rehearsal.Started run = rehearsal.start(RUN + " --yes --out run");
      run.awaitSaying("solution");
      run.process().destroy();

      assertThat(run.answer(3).get("reason").asText()).contains("stopped by the user");
      assertThat(rehearsal.verdict().get("success").asBoolean()).isFalse();
      assertThat(rehearsal.start("replay run").answer().toString()).contains("\"cutOff\":false");
    }
  }

  @Test
  void aPersonsKeysStartAndEndADemonstration() throws Exception {
    try (Rehearsal rehearsal = new Rehearsal(folder, "ur sorting")) {
      Rehearsal.Started teach =
          rehearsal.start("teach sorting --robot robot.yaml --yes --out demos");
      type(teach, "\ng\n");
      teach.awaitSaying("Recording");
      Thread.sleep(1500);
      type(teach, "\nq\n");

      assertThat(teach.answer(0).get("demos").asInt()).isOne();
      Recording demo =
          RecordingFiles.read(folder.resolve("demos"), Settings.DEFAULTS, warning -> {}).get(0);
      assertThat(demo.channels()).isEqualTo(Channels.STANDARD);
      assertThat(demo.value(demo.size() - 1, demo.indexOf(Channels.GRIPPER))).isLessThan(0.08);
    }
  }

  @Test
  void checkSaysWhatEachWorldLacks() throws Exception {
    try (Rehearsal rehearsal = new Rehearsal(folder, "ur sorting --modbus --netft")) {
      JsonNode report = rehearsal.start("robot check robot.yaml").answer(0);

      assertThat(report.get("devices")).hasSize(3);
      assertThat(report.get("worlds").get("sorting").asText()).isEqualTo("ready");
      assertThat(report.get("worlds").get("blocks").asText()).contains("lacks");
      assertThat(rehearsal.verdict().get("metrics").get("simSeconds").asDouble()).isZero();
    }
  }

  @Test
  void mbpollReadsTheGripperOverASerialLine() throws Exception {
    Outside.require(
        Files.exists(Path.of("/usr/bin/mbpoll")) && Files.exists(Path.of("/usr/bin/socat")),
        "mbpoll and socat");
    try (Rehearsal rehearsal = new Rehearsal(folder, "ur sorting")) {
      Matcher port =
          Pattern.compile("modbus with port: (\\d+)")
              .matcher(Files.readString(rehearsal.robotFile()));
      assertThat(port.find()).isTrue();
      Path line = folder.resolve("tty");
      Process socat =
          new ProcessBuilder(
                  "socat", "pty,raw,echo=0,link=" + line, "tcp:127.0.0.1:" + port.group(1))
              .start();
      try {
        while (!Files.exists(line) && socat.isAlive()) {
          Thread.sleep(20);
        }
        mbpoll("-r 1000 " + line + " 0x0900 0x0064 0xFFFF");

        assertThat(mbpoll("-r 2000 -c 3 " + line))
            .containsPattern("\\[2000]:\\s+0x[3BF]900\\s+\\[2001]:\\s+0x0064");
        Files.writeString(
            folder.resolve("serial.yaml"),
            "model: ur5e\ndevices: [{driver: robotiq, serial: " + line + "}]\n");
        assertThat(rehearsal.start("robot check serial.yaml").answer(0).toString())
            .contains("\"activated\":\"true\"");
      } finally {
        socat.destroy();
      }
    }
  }

  private static String mbpoll(String arguments) throws Exception {
    Process mbpoll =
        new ProcessBuilder(
                ("mbpoll -m rtu -b 115200 -P none -a 9 -0 -1 -o 10 -t 4:hex " + arguments)
                    .split(" "))
            .redirectErrorStream(true)
            .start();
    String printed = new String(mbpoll.getInputStream().readAllBytes(), US_ASCII);
    assertThat(mbpoll.waitFor()).as(printed).isZero();
    return printed;
  }

  private static void type(Rehearsal.Started command, String keys) throws Exception {
    command.process().getOutputStream().write(keys.getBytes(US_ASCII));
    command.process().getOutputStream().flush();
  }
}
