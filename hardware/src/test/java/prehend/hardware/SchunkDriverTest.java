package prehend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.io.InputException;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.RobotFault;
import prehend.core.sensor.TactileArray;
import prehend.hardware.internal.Threads;
import prehend.hardware.internal.emulator.Vendor;

class SchunkDriverTest {
  private static final double WATCHDOG = 1;
  private static final RobotDescription LWA = BuiltInRobots.lwaSdh();
  private static final int FINGER = LWA.model().dofIndex("finger1_2");
  private static final TactileArray PAD = LWA.sensor("thumb_distal", TactileArray.class);

  @TempDir Path folder;
  private final Command command = new Command(LWA.model().dofCount());

  @ParameterizedTest
  @ValueSource(strings = {"binary", "ascii"})
  void startsWhereItIsThenMovesAndFeels(String form) throws IOException {
    try (Bench bench = new Bench("schunk", LWA, Vendor.Options.USUAL, Map.of("split", "true"))) {
      double[] truth = bench.puppet.observe().positions();
      truth[3] = -1;
      double[] pressed = new double[PAD.size()];
      pressed[2 * PAD.columns() + 5] = 6;
      bench.puppet.observe().reading(PAD).update(0, pressed);
      RobotFile file =
          bench.file(
              folder,
              WATCHDOG,
              text -> text.replace("-sdh\n    ", "-sdh\n    commands: " + form + "\n    "));
      try (RealRobot robot = RealRobot.connect(file)) {
        command.set(FINGER, CommandMode.VELOCITY, -0.5);
        move(robot, 20);
        Bench.stepUntil(
            robot,
            command,
            seen -> seen.positions()[FINGER] < -0.05 && seen.positions()[1] > 0.0399);

        assertThat(truth[1]).isCloseTo(0.04, within(1e-5));
        assertThat(truth[3]).isCloseTo(-1, within(1e-5));
        assertThat(truth[FINGER]).isNegative();
        assertThat(PAD.force(robot.observe())).isCloseTo(6, within(0.01));
        assertThat(robot.observe().reading(PAD).values()[2 * PAD.columns() + 5]).isGreaterThan(2.5);
      }
      assertThat(Threads.await(10, () -> bench.puppet.observe().velocities()[FINGER] == 0))
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "stop, emergency 3222|has stopped",
    "drop, the link was lost",
    "silence, no new state",
    "corrupt, corrupt data"
  })
  void aFaultIsNamed(String fault, String cause) throws IOException {
    try (Bench bench = new Bench("schunk", LWA, Vendor.Options.USUAL, Map.of(fault, "1"));
        RealRobot robot = RealRobot.connect(bench.file(folder, WATCHDOG))) {
      assertThatThrownBy(() -> move(robot, 1000))
          .isInstanceOf(RobotFault.class)
          .hasMessageContaining(" at 127.0.0.1: ")
          .hasMessageFindingMatch(cause);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "schunk-lwa",
        "schunk-sdh",
        "schunk-dsa, scale: 1",
        "ros, sensors: [{name: thumb_distal, topic: /a}]"
      })
  void aSilentOrAbsentDeviceSaysWhatToCheck(String driver) throws IOException {
    Path file = folder.resolve("robot.yaml");
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Files.writeString(
          file,
          "model: lwa-sdh\ndevices: [{host: 127.0.0.1, port: "
              + silent.getLocalPort()
              + ", driver: "
              + driver
              + "}]");
      assertThatThrownBy(() -> RealRobot.connect(RobotFile.read(file, warning -> {})))
          .isInstanceOf(RobotFault.class)
          .hasMessageFindingMatch("does not answer.*Check");
    }
    assertThatThrownBy(() -> RealRobot.connect(RobotFile.read(file, warning -> {})))
        .hasMessageContaining("Check the address");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "schunk-lwa, host: 127.0.0.1 | has no \"port\"",
        "schunk-lwa, host: 127.0.0.1, serial: a | one address",
        "schunk-lwa, serial: a, nodes: [3, 4, 5, 6, 7, 8, 8] | 7 different ids",
        "schunk-lwa, serial: a, bit-rate: 500000 | no such bit rate",
        "schunk-sdh, serial: a, group: arm | no SDH",
        "schunk-dsa, serial: a | no scale"
      })
  void aMistakeInTheFileIsPlaced(String keys, String problem) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("robot.yaml"), "model: lwa-sdh\ndevices: [{driver: " + keys + "}]");

    assertThatThrownBy(() -> RobotFile.read(file, warning -> {}))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("robot.yaml:2")
        .hasMessageContaining(problem);
  }

  private void move(RealRobot robot, int cycles) {
    for (int cycle = 1; cycle <= cycles; cycle++) {
      command.set(1, CommandMode.POSITION, 0.002 * cycle);
      robot.step(command);
    }
  }
}
