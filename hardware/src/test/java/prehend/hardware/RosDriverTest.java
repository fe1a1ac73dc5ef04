package prehend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.model.Kinematics;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.RobotFault;
import prehend.core.robot.Sensor;
import prehend.core.sensor.Camera;
import prehend.core.sensor.DepthCamera;
import prehend.core.sensor.DigitalInput;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.core.sensor.JointTorqueSensor;
import prehend.core.sensor.Microphones;
import prehend.core.sensor.PoseTracker;
import prehend.core.sensor.StereoCalibration;
import prehend.core.sensor.StereoCamera;
import prehend.hardware.internal.Threads;
import prehend.hardware.internal.emulator.Vendor;

class RosDriverTest {
  private static final double WATCHDOG = 1;
  private static final RobotDescription LWR = BuiltInRobots.lwrRobotiq();
  private static final Camera CAMERA = Camera.aimed(Vec3.ZERO, Vec3.UNIT_X, 320, 240, 1);
  private static final StereoCamera STEREO =
      new StereoCamera("stereo", StereoCalibration.of(CAMERA, CAMERA.besideBy(0.1)));
  private static final List<Sensor> STREAMS =
      List.of(
          new ForceTorqueSensor("wrist", "palm", 100),
          new DigitalInput("light barrier", 50),
          new DepthCamera("depth", CAMERA.halved().halved(), 10),
          new Microphones("ears", List.of(Vec3.ZERO, Vec3.UNIT_Y), 64, 30),
          new JointTorqueSensor("gauges", List.of("palm", "tool"), 30),
          new PoseTracker("tracker", List.of("cup"), 30));

  @TempDir Path folder;
  private final Command command = new Command(8);

  /** Under another name, the model must travel in the robot file. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void movesGripsAndSensesOnARobotThatIsNotBuiltIn(boolean ros1) throws IOException {
    List<Sensor> sensors = Stream.concat(STREAMS.stream(), Stream.of(STEREO)).toList();
    RobotDescription own = new RobotDescription("own", LWR.model(), 0.01, LWR.groups(), sensors);
    try (Bench bench =
        new Bench("ros", own, new Vendor.Options(false, false, ros1), Map.of("split", "true"))) {
      bench.puppet.keepSensing();
      sensors.forEach(sensor -> bench.puppet.observe().reading(sensor).update(0, pattern(sensor)));
      try (RealRobot robot =
          RealRobot.connect(bench.file(folder, WATCHDOG, RosDriverTest::byPosition))) {
        command.set(7, CommandMode.POSITION, 0.02);
        move(robot, 20);
        command.trigger(STEREO);
        robot.step(command);
        command.clearTriggers();
        Bench.stepUntil(
            robot,
            command,
            seen ->
                seen.reading(STEREO).count() > 0
                    && seen.positions()[7] > 0
                    && seen.positions()[1] == 0.1);

        assertThat(robot.description().sensors()).isEqualTo(sensors);
        assertThat(robot.observe().positions()).containsExactly(0, 0.1, 0, 0, 0, 0, 0, 0.02);
        sensors.forEach(
            sensor ->
                assertThat(robot.observe().reading(sensor).values())
                    .containsExactly(pattern(sensor)));
      }
    }
  }

  @Test
  void anArmUnderEffortsIsBorneWhileThePlannerThinksAndHeldOnceTheyCease() throws IOException {
    try (Bench bench = new Bench("ros", LWR, Vendor.Options.USUAL, Map.of())) {
      bench.puppet.keepSensing();
      bench.puppet.observe().positions()[1] = 1;
      Kinematics kinematics = new Kinematics(LWR.model());
      kinematics.update(bench.puppet.observe().positions());
      double[] gravity = new double[8];
      kinematics.gravityTorques(gravity);
      try (RealRobot robot = RealRobot.connect(bench.file(folder, WATCHDOG))) {
        Bench.stepUntil(robot, command, seen -> seen.positions()[1] == 1 && seen.time() > 0.1);
        robot.hold();
        Threads.sleep(0.3);

        assertThat(
                Threads.await(
                    10, () -> Math.abs(bench.puppet.observe().torques()[1] - gravity[1]) < 1e-9))
            .isTrue();
      }
      assertThat(Threads.await(10, () -> bench.puppet.observe().torques()[1] == 0)).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "stop, 0.1, protective stop",
    "local, true, takes no commands",
    "drop, 0.1, the link was lost",
    "silence, 0.1, no new state",
    "corrupt, 0.1, corrupt data|no new state|link was lost"
  })
  void aFaultIsNamed(String fault, String value, String cause) throws IOException {
    try (Bench bench = new Bench("ros", LWR, Vendor.Options.USUAL, Map.of(fault, value))) {
      bench.puppet.keepSensing();
      try (RealRobot robot =
          RealRobot.connect(bench.file(folder, WATCHDOG, RosDriverTest::byPosition))) {
        assertThatThrownBy(() -> move(robot, 500))
            .isInstanceOf(RobotFault.class)
            .hasMessageContaining("rosbridge at 127.0.0.1")
            .hasMessageFindingMatch(cause);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "/forward_position_controller, /absent_controller, from its target",
    "_broadcaster/wrench, _broadcaster/absent, Check that it is published",
    "'ros: 2', 'names: {arm_3: elbow}', joint elbow"
  })
  void aWrongNameShowsByItsEffect(String right, String wrong, String cause) throws IOException {
    try (Bench bench = new Bench("ros", LWR, Vendor.Options.USUAL, Map.of())) {
      RobotFile file = bench.file(folder, WATCHDOG, text -> byPosition(text).replace(right, wrong));
      assertThatThrownBy(
              () -> {
                try (RealRobot robot = RealRobot.connect(file)) {
                  move(robot, 500);
                }
              })
          .hasMessageContaining(cause);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sensors: [{name: eye, topic: /a}] | the model has no sensor",
        "sensors: [{name: a, topic: /a, kind: java.lang.String, fields: {}}] | unknown kind",
        "sensors: [{name: a, topic: /a, kind: DigitalInput, fields: {rat: 1}}] | unknown key",
        "sensors: [{name: a, topic: /a, kind: DigitalInput, fields: {rate: fast}}] | see rate",
        "sensors: [{name: a, topic: /a, kind: DigitalInput, fields: {rate: NaN}}] | rate cannot be NaN",
        "sensors: [{name: a, topic: /a, kind: PoseTracker, fields: {objects: [], rate: 1}}] | 0 values",
        "sensors: [{name: a, topic: /a, kind: ForceTorqueSensor, fields: {link: paw, rate: 1}}] | unknown link",
        "sensors: [{name: wrist, topic: /a, frame: b}] | means nothing",
        "sensors: [{name: wrist, topic: /a b}] | no name in ROS",
        "controllers: [{mode: efort, topic: /a}] | effort",
        "controllers: [{mode: gripper, group: arm, action: /a}] | one joint",
        "names: {arm_1: arm_2}, controllers: [{mode: position, topic: /a}] | twice",
        "port: 9090 | provides nothing"
      })
  void aMistakeInTheFileIsPlaced(String keys, String problem) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("robot.yaml"),
            "model: lwr\ndevices: [{driver: ros, host: 127.0.0.1, " + keys + "}]");

    assertThatThrownBy(() -> RobotFile.read(file, warning -> {}))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("robot.yaml:2")
        .hasMessageContaining(problem);
  }

  private static String byPosition(String file) {
    return file.replace("effort", "position").replace("fallback:", "#");
  }

  private static double[] pattern(Sensor sensor) {
    return sensor instanceof PoseTracker
        ? new double[] {1, 2, 3, 0, 1, 0, 0}
        : IntStream.range(0, sensor.size()).mapToDouble(i -> 1 + i % 1000).toArray();
  }

  private void move(RealRobot robot, int cycles) {
    for (int cycle = 1; cycle <= cycles; cycle++) {
      command.set(1, CommandMode.POSITION, cycle / 200.0);
      robot.step(command);
    }
  }
}
