package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.lift.Rangefinder;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.robot.Command;
import prehend.core.robot.RobotFault;
import prehend.experiments.cli.Main;
import prehend.hardware.RealRobot;
import prehend.hardware.RobotFile;

/** Prehend finds this project's world, skill, task variable, predicate, sensor and driver. */
class LiftTest {
  @TempDir Path folder;

  @Test
  void theCanIsLiftedFromAnyTable() {
    assertThat(prehend("experiment", "lift", "--trials", "4", "--out", "" + folder, "--json"))
        .contains("\"successes\":4");
  }

  @Test
  void aLogWithTheNewSensorReplays() {
    prehend("run", "lift", "--out", "" + folder);
    assertThat(prehend("replay", "" + folder, "--json")).contains("\"identical\":true");
  }

  @Test
  void aProgramThatDoesNothingMakesAFalseClaim() throws IOException {
    Path idle = Files.writeString(folder.resolve("idle.yaml"), "- {skill: wait, seconds: 1}");
    assertThat(prehend("run", "lift", "--model", "" + idle, "--json"))
        .contains("\"success\":false", "\"completed\":true");
  }

  @Test
  void aSceneFileTakesTheNewSensorSkillAndPredicate() {
    assertThat(prehend("run", "scenes/lift.yaml", "--json")).contains("\"success\":true");
  }

  @Test
  void theDriverReadsADeviceAndNoticesItsLoss() throws IOException {
    try (ServerSocket device = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      CompletableFuture<Socket> link = CompletableFuture.supplyAsync(() -> sendOnce(device, 250));
      String yaml =
          "model: lwr\ndevices: [{driver: rangefinder, link: tool, host: 127.0.0.1, port: "
              + device.getLocalPort()
              + "}]";
      Path file = Files.writeString(folder.resolve("robot.yaml"), yaml);
      try (RealRobot robot = RealRobot.connect(RobotFile.read(file, warning -> {}))) {
        Rangefinder sensor = robot.description().sensor("range", Rangefinder.class);
        assertThat(sensor.range(robot.observe())).isEqualTo(0.25);

        link.join().close();
        Command hold = new Command(robot.description().model().dofCount());
        assertThatThrownBy(() -> IntStream.range(0, 100).forEach(cycle -> robot.step(hold)))
            .isInstanceOf(RobotFault.class)
            .hasMessageContaining("rangefinder at 127.0.0.1");
      }
    }
  }

  private static Socket sendOnce(ServerSocket device, int millimetres) {
    try {
      Socket client = device.accept();
      new DataOutputStream(client.getOutputStream()).writeShort(millimetres);
      return client;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String prehend(String... args) {
    StringWriter out = new StringWriter();
    Main.execute(new PrintWriter(out), new PrintWriter(new StringWriter()), args);
    return out.toString();
  }
}
