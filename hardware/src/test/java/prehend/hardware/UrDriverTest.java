package prehend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.RobotFault;
import prehend.core.robot.Sensor;
import prehend.core.sensor.PoseTracker;
import prehend.hardware.internal.Threads;
import prehend.hardware.internal.emulator.Vendor;

class UrDriverTest {
  private static final RobotDescription UR = BuiltInRobots.ur5eRobotiq();
  private static final Vendor.Options PLAIN = Vendor.Options.USUAL;
  private static final double[] LOAD = {1.5, 0, -9.81, 0.1, -0.2, 0.25};

  @TempDir Path folder;
  private final Command command = new Command(7);

  @ParameterizedTest
  @CsvSource({"false, false", "true, true"})
  void movesGripsFeelsAndOutlastsAPause(boolean modbus, boolean netFt) throws IOException {
    try (Bench bench =
            new Bench(
                "ur",
                UR,
                new Vendor.Options(modbus, netFt, false),
                Map.of("split", "true", "jitter", "0.001"));
        RealRobot robot = RealRobot.connect(bench.file(folder, 0.5))) {
      bench.puppet.observe().reading(UR.sensors().get(0)).update(0, LOAD);
      command.set(6, CommandMode.POSITION, 0.02);
      move(robot, 0, 30);
      robot.hold();
      Threads.sleep(0.8);
      move(robot, 30, 60);
      Observation seen = robot.observe();
      for (int cycle = 0; cycle < 30; cycle++) {
        seen = robot.step(command);
      }

      assertThat(seen.positions())
          .containsExactly(new double[] {0, 0.3, 0, 0, 0.3, 0, 0.02}, within(2e-4));
      assertThat(seen.reading(UR.sensors().get(0)).values()).containsExactly(LOAD, within(1e-5));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "stop, 0.1, UR arm at 127.0.0.1: protective stop",
    "drop, 0.1, the link was lost",
    "silence, 0.1, no new state|cycles late",
    "corrupt, 0.1, corrupt data|no new state",
    "local, true, local control"
  })
  void aFaultIsNamedAndNothingRestarts(String fault, String value, String cause)
      throws IOException {
    try (Bench bench = new Bench("ur", UR, PLAIN, Map.of(fault, value));
        RealRobot robot = RealRobot.connect(bench.file(folder, 0.5))) {
      assertThatThrownBy(() -> move(robot, 0, 300))
          .isInstanceOf(RobotFault.class)
          .hasMessageFindingMatch(cause);
      assertThatThrownBy(() -> robot.step(command)).hasMessageFindingMatch(cause);
      assertThat(bench.puppet.observe().positions()[1]).isLessThan(0.1);
    }
  }

  @Test
  void aProgramThatHangsInAMotionStopsTheArm() throws IOException {
    try (Bench bench = new Bench("ur", UR, PLAIN, Map.of());
        RealRobot robot = RealRobot.connect(bench.file(folder, 0.5))) {
      move(robot, 0, 10);
      Threads.sleep(1);

      assertThatThrownBy(() -> move(robot, 10, 20)).hasMessageContaining("cycles in a row");
      assertThat(bench.puppet.observe().positions()[1]).isLessThanOrEqualTo(0.05);
    }
  }

  @Test
  void theArmAtAnotherRateIsStillKnownByName() throws IOException {
    RobotDescription fast =
        new RobotDescription(UR.name(), UR.model(), 0.002, UR.groups(), UR.sensors());
    try (Bench bench = new Bench("ur", fast, PLAIN, Map.of())) {
      assertThat(bench.file(folder, 0.5).robot().period()).isEqualTo(0.002);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anArmOfOnesOwnIsServedWithAllItsSensors(boolean netFt) throws IOException {
    List<Sensor> sensors =
        List.of(UR.sensors().get(0), new PoseTracker("tracker", List.of("cube"), 30));
    RobotDescription own =
        new RobotDescription("mine", UR.model(), UR.period(), UR.groups(), sensors);
    try (Bench bench = new Bench("ur", own, new Vendor.Options(false, netFt, false), Map.of())) {
      RobotDescription served = bench.file(folder, 0.5).robot();
      assertThat(served.groups())
          .extracting(JointGroup::dofs)
          .containsExactly(UR.group("arm").dofs(), UR.group("hand").dofs());
      assertThat(served.sensors()).extracting(Sensor::name).containsExactly("wrist", "tracker");
    }
  }

  @Test
  void aSilentOrAbsentDeviceSaysWhatToCheck() throws IOException {
    Path file = folder.resolve("robot.yaml");
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Files.writeString(
          file,
          "model: ur5e\ndevices: [{driver: ur, host: 127.0.0.1, dashboard-port: "
              + silent.getLocalPort()
              + "}]");
      assertThatThrownBy(() -> RealRobot.connect(RobotFile.read(file, warning -> {})))
          .isInstanceOf(RobotFault.class)
          .hasMessageContaining("does not answer");
    }
    assertThatThrownBy(() -> RealRobot.connect(RobotFile.read(file, warning -> {})))
        .isInstanceOf(RobotFault.class)
        .hasMessageContaining("Check the address");
  }

  private void move(RealRobot robot, int from, int to) {
    for (int cycle = from + 1; cycle <= to; cycle++) {
      command.set(1, CommandMode.POSITION, 0.005 * cycle);
      command.set(4, CommandMode.POSITION, 0.005 * cycle);
      robot.step(command);
    }
  }
}
