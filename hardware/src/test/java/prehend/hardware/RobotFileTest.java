package prehend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

class RobotFileTest {
  private static final String ARM = "model: ur5e\ndevices:\n  - driver: ur\n    host: 127.0.0.1\n";

  @TempDir Path folder;

  @Test
  void everyExampleReads() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../robots"))) {
      List<Path> examples = files.filter(file -> file.toString().endsWith(".yaml")).toList();

      assertThat(examples)
          .isNotEmpty()
          .allMatch(file -> !RobotFile.read(file, warning -> {}).robot().groups().isEmpty());
    }
  }

  @Test
  void calibrationToolAndPayloadChangeTheModel() throws IOException {
    RobotModel plain = read(ARM).robot().model();
    String joint = plain.dofs().get(1).name();
    RobotModel changed =
        read(ARM
                + "mount: {xyz: [0, 0, 0.5]}\noffsets: {"
                + joint
                + ": 0.1}\ntool: {link: tool, xyz: [0, 0, 0.02]}\npayload: {link: palm, mass: 2}\n")
            .robot()
            .model();
    Kinematics before = new Kinematics(plain);
    Kinematics after = new Kinematics(changed);
    before.update(new double[] {0, 0.1, 0, 0, 0, 0, 0});
    Pose expected =
        before
            .pose(plain.linkIndex("tool"))
            .times(Pose.at(0, 0, 0.02))
            .shifted(new Vec3(0, 0, 0.5));

    assertThat(after.pose(changed.linkIndex("tool")).position().distanceTo(expected.position()))
        .isLessThan(1e-12);
    assertThat(weight(after) - weight(before)).isCloseTo(2 * Kinematics.GRAVITY, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '    hots: x'                        | robot.yaml:5:.*"host"
          '    gain: 5'                        | robot.yaml:5:.*100 to 2000
          '  - {driver: robotic}'              | robot.yaml:5:.*"robotiq"
          '  - {driver: ur, host: 127.0.0.1}'  | robot.yaml:5:.*twice
          '  - {driver: netft, host: a/b}'     | robot.yaml:5:.*no host name
          'limits: {speed: 0}'                 | robot.yaml:5:.*speed cannot be 0
          'tool: {link: tol}'                  | robot.yaml:5:.*"tool"
          'rate: 130'                          | robot.yaml:3:.*divides 500
          'version: 2'                         | robot.yaml:5:.*newer
          """)
  void aMistakeIsPlacedAndExplained(String line, String message) {
    assertThatThrownBy(() -> read(ARM + line + "\n"))
        .isInstanceOf(InputException.class)
        .hasMessageFindingMatch(message);
  }

  @Test
  void aModelInPlaceOfARobotFileIsExplained() {
    assertThatThrownBy(() -> RobotFile.read(Path.of("arm.URDF"), warning -> {}))
        .hasMessageContaining("under urdf:");
  }

  private static double weight(Kinematics kinematics) {
    double[] wrench = new double[6];
    kinematics.carriedWeight(kinematics.model().linkIndex("palm"), wrench);
    return Vec3.of(wrench, 0).norm();
  }

  private RobotFile read(String text) throws IOException {
    return RobotFile.read(Files.writeString(folder.resolve("robot.yaml"), text), warning -> {});
  }
}
