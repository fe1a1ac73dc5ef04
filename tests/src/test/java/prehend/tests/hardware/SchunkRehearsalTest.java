package prehend.tests.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.tests.Outside;

/** The Schunk emulator with an independent CAN client, over serial lines, and with a program. */
class SchunkRehearsalTest {
  private static final String WORLD = "schunk blocks --set perception=tracker";

  /** Enables node 3 with the drive's own PDOs, and turns it by one degree. */
  private static final String TURN_ONE_DEGREE =
      """
      import can, struct, sys, time
      bus = can.Bus(interface="slcan", channel="socket://127.0.0.1:" + sys.stdin.read(), bitrate=500000, sleep_after_open=0)
      deadline = time.time() + 60

      def ask(id, data, reply=None):
          bus.send(can.Message(arbitration_id=id, data=data, is_extended_id=False))
          while reply:
              assert time.time() < deadline
              frame = bus.recv(1)
              if frame is not None and frame.arbitration_id == reply:
                  return bytes(frame.data)

      def cycle(controlword, target):
          ask(0x203, struct.pack("<Hi", controlword, target))
          status, _, position = struct.unpack("<Hhi", ask(0x80, b"", 0x183))
          return status, position

      print(ask(0, [0x82, 3], 0x703).hex())
      print(ask(0x603, bytes.fromhex("2F60600007000000"), 0x583).hex())
      ask(0x603, bytes.fromhex("2F0E200000000000"), 0x583)
      start = struct.unpack("<i", ask(0x603, bytes.fromhex("4064600000000000"), 0x583)[4:])[0]
      ask(0, [1, 3])
      print(*["%02x" % (cycle(word, start)[0] & 0x6F) for word in (0, 6, 7, 15)])
      while abs(cycle(0x1F, start + 1000)[1] - start - 1000) > 10:
          time.sleep(0.01)
      print("arrived")
      bus.shutdown()
      """;

  @TempDir Path folder;

  @Test
  void pythonCanEnablesADriveAndTurnsIt() throws Exception {
    try (Rehearsal rehearsal = new Rehearsal(folder, WORLD)) {
      assertThat(Outside.python("can", TURN_ONE_DEGREE, port(rehearsal, "lwa")).lines())
          .containsExactly("00", "6060600000000000", "40 21 23 27", "arrived");
    }
  }

  @Test
  void allThreeDevicesAnswerOverSerialLines() throws Exception {
    Outside.require(Files.exists(Path.of("/usr/bin/socat")), "socat");
    List<Process> lines = new ArrayList<>();
    try (Rehearsal rehearsal = new Rehearsal(folder, WORLD)) {
      String file = Files.readString(rehearsal.robotFile());
      for (String device : List.of("lwa", "sdh", "dsa")) {
        Path line = folder.resolve(device);
        String port = port(rehearsal, device);
        Process socat =
            new ProcessBuilder(
                    "socat", "pty,raw,echo=0,link=" + line, "tcp:127.0.0.1:" + port + ",nodelay")
                .start();
        lines.add(socat);
        while (!Files.exists(line) && socat.isAlive()) {
          Thread.sleep(20);
        }
        file = file.replace("host: 127.0.0.1\n    port: " + port, "serial: " + line);
      }
      Files.writeString(rehearsal.robotFile(), file);
      JsonNode report = rehearsal.start("robot check robot.yaml").answer(0);

      assertThat(report.toString()).contains("LWA arm at " + folder, "0.0.3.3", "6 x 13");
      assertThat(report.at("/worlds/sorting").asText()).contains("lacks");
    } finally {
      lines.forEach(Process::destroy);
    }
  }

  @Test
  void anEmergencyStopEndsARunWithItsLogWhole() throws Exception {
    try (Rehearsal rehearsal = new Rehearsal(folder, WORLD + " --inject stop=4")) {
      JsonNode run =
          rehearsal
              .start("run blocks --set perception=tracker --robot robot.yaml --yes --out run")
              .answer(3);

      assertThat(run.get("reason").asText()).contains("LWA arm at 127.0.0.1", "emergency");
      assertThat(rehearsal.verdict().at("/metrics/stopMillis").asDouble(1e9)).isLessThan(100);
      assertThat(rehearsal.start("replay run").answer().toString()).contains("\"cutOff\":false");
    }
  }

  private static String port(Rehearsal rehearsal, String device) throws IOException {
    Matcher port =
        Pattern.compile("schunk-" + device + "\\s+host: \\S+\\s+port: (\\d+)")
            .matcher(Files.readString(rehearsal.robotFile()));
    assertThat(port.find()).isTrue();
    return port.group(1);
  }
}
