package prehend.core.urdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.io.InputException;
import prehend.core.io.OutputFiles;
import prehend.core.model.Inertia;
import prehend.core.model.Joint;
import prehend.core.model.RobotModel;

class UrdfTest {
  static final String ARM =
      """
      <robot name="arm" xmlns:xacro="http://www.ros.org/wiki/xacro">
      <link name="base"><visual><geometry><mesh filename="$(find a)/b"/></geometry></visual></link>
      <link name="upper"><inertial><origin xyz="0 0 1"/><mass value="2"/>
      <inertia ixx="4" ixy="0.1" ixz="0.2" iyy="5" iyz="0.3" izz="6"/></inertial>
      <collision><geometry><box size="1 2 3"/></geometry></collision>
      <collision><geometry><capsule radius="0.1" length="0.4"/></geometry></collision></link>
      <link name="hand"/>
      <joint name="shoulder" type="revolute"><parent link="base"/><child link="upper"/>
      <origin xyz="0 0 0.5" rpy="0 0 1"/><axis xyz="0 2 0"/>
      <limit lower="-1" upper="2" velocity="3" effort="4"/></joint>
      <joint name="wrist" type="continuous"><parent link="upper"/><child link="hand"/>
      <mimic joint="shoulder" multiplier="-2" offset="0.5"/></joint>
      </robot>
      """;

  private final List<String> warnings = new ArrayList<>();

  @Test
  void readsEveryPartWithoutAWarning() {
    RobotModel model = parse(ARM);
    assertThat(model.links().get(1).inertia())
        .isEqualTo(new Inertia(2, Pose.at(0, 0, 1), 4, 0.1, 0.2, 5, 0.3, 6));
    assertThat(model.links().get(1).solids())
        .containsExactly(Solid.of(new Shape.Box(1, 2, 3)), Solid.of(new Shape.Capsule(0.1, 0.4)));
    assertThat(model.jointOf(1).limits()).isEqualTo(new Joint.Limits(-1, 2, 3, 4));
    assertThat(model.jointOf(1).axis().y()).isEqualTo(1);
    assertThat(model.jointOf(2).limits()).isEqualTo(Joint.Limits.NONE);
    assertThat(model.driveOf(2)).isEqualTo(new RobotModel.Drive(0, -2, 0.5));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parent link="upper" | parent link="uper" | 11 | Did you mean "upper"
          mimic joint="shoulder" | mimic joint="sholder" | 12 | Did you mean "shoulder"
          mimic joint="shoulder" | mimic joint="wrist" | 12 | mimics itself
          revolute | revolut | 8 | Did you mean "revolute"
          <box | <bocks | 5 | Did you mean "box"
          0 0 0.5 | 0 0 0,5 | 9 | decimal point
          0 0 0.5 | 0 0 | 9 | not 3 numbers
          0 0 0.5 | 0 0 NaN | 9 | not 3 numbers
          0 0 0.5 | 0 0 1e999 | 9 | limit
          0 0 0.5 | 0 0 ${height} | 9 | xacro "arm.urdf" -o
          <link name="hand"/> | <xacro:include filename="a"/> | 7 | xacro "arm.urdf" -o
          0 2 0 | 0 0 0 | 9 | length 0
          lower="-1" | lower="3" | 10 | no position
          value="2" | value="-2" | 3 | negative
          1 2 3 | 1 -2 3 | 5 | negative
          continuous | prismatic | 11 | no <limit>
          name="hand" | name="base" | 7 | line 2
          child link="hand" | child link="upper" | 11 | already the child
          parent link="base" | parent link="hand" | 8 | own ancestor
          <link name="hand"/> | <link name="hand"/><link name="x"/> | 7 | "x" is not connected
          <axis | <origin/><axis | 9 | second <origin>
          """)
  void aMistakeIsPlacedAndExplained(String good, String bad, int line, String explanation) {
    assertThatThrownBy(() -> parse(ARM.replace(good, bad)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("arm.urdf:" + line + ": ")
        .hasMessageContaining(explanation);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rpy= | ryp= | 9 | Did you mean "rpy"
          <axis | <axes | 9 | Did you mean "axis"
          <axis | <dynamics damping="1"/><dynamics/><axis | 9 | damping
          upper="2" | upper="120" | 10 | degrees
          effort="4" | effort="0" | 10 | unlimited
          ixy="0.1" | ixy="10" | 4 | positive definite
          continuous | floating | 11 | it is fixed
          1 2 3 | 0 0 0 | 5 | size 0
          """)
  void whatIsIgnoredOrDoubtfulDrawsOneWarning(String good, String odd, int line, String text) {
    parse(ARM.replace(good, odd));
    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0)).startsWith("arm.urdf:" + line + ": ").contains(text);
  }

  @Test
  void aQuaternionMayStandForTheAngles() {
    String quaternion = "quat_xyzw=\"0 0 " + Math.sin(0.5) + " " + Math.cos(0.5) + "\"";
    assertThat(parse(ARM.replace("rpy=\"0 0 1\"", quaternion)).joints())
        .isEqualTo(parse(ARM).joints());
  }

  @Test
  void warningsGoToStandardErrorUnlessSomeoneListens(@TempDir Path folder) {
    Path file = folder.resolve("arm.urdf");
    OutputFiles.write(file, ARM.replace("<axis", "<axes"));
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream usual = System.err;
    System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      Urdf.read(file);
      Urdf.read(file, warnings::add);
    } finally {
      System.setErr(usual);
    }
    assertThat(warnings).singleElement().asString().contains("arm.urdf:9: <axes> is ignored");
    assertThat(printed.toString(StandardCharsets.UTF_8).lines())
        .containsExactly("warning: " + warnings.get(0));
  }

  private RobotModel parse(String text) {
    return Urdf.parse(Path.of("arm.urdf"), text, warnings::add);
  }
}
