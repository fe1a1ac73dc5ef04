package prehend.control.arm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.control.gripper.internal.Jaws;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

class GripperArmTest {
  /** The hand points along its x axis, and its fingers slide along z, each with its own joint. */
  private static final String SLIDING =
      hand()
          + joint("a", "prismatic", "hand", "0.05 0 0", "0 0 1", "0.005", "0.05", "")
          + box("a", "0.03 0 0.005", "0.06 0.02 0.01")
          + joint("b", "prismatic", "hand", "0.05 0 0", "0 0 1", "-0.05", "-0.005", "")
          + box("b", "0.03 0 -0.005", "0.06 0.02 0.01");

  /** Levers of 60 mm turn about points 20 mm off the middle, and the pads turn back as far. */
  private static final String LEVERS = hand() + lever("a", 1, "") + lever("b", -1, mimic(-1));

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void aBareArmBecomesTheBuiltInOneWithTheRobotiq() throws IOException {
    GripperArm arm = read("");
    RobotModel builtIn = BuiltInRobots.ur5eRobotiq().model();
    Pose found = pose(arm.description().model(), arm.home(), "tool");
    assertThat(found.position().distanceTo(pose(builtIn, arm.home(), "tool").position()))
        .isLessThan(1e-9);
    assertThat(found.orientation().rotate(Vec3.UNIT_Z).z()).isCloseTo(-1, within(1e-3));
    assertThat(pose(builtIn, arm.home(), "arm_3").position().z()).as("elbow up").isGreaterThan(0.5);
    assertThat(arm.widestOpening()).isCloseTo(0.085, within(1e-9));
    assertThat(warnings).singleElement().asString().contains("Robotiq");
  }

  @Test
  void fingersWithAJointEachAreCoupled() throws IOException {
    GripperArm arm = read(SLIDING);
    RobotModel model = arm.description().model();
    Pose handFromTool =
        pose(model, arm.home(), "hand").inverse().times(pose(model, arm.home(), "tool"));
    assertThat(model.dofCount()).isEqualTo(7);
    assertThat(arm.widestOpening()).isCloseTo(0.1, within(1e-9));
    assertThat(arm.effortFor(50)).isCloseTo(100, within(1e-6));
    assertThat(handFromTool.position().distanceTo(new Vec3(0.11 - 0.01875, 0, 0))).isLessThan(1e-9);
    assertThat(handFromTool.orientation().rotate(Vec3.UNIT_Z).x()).isCloseTo(1, within(1e-9));
    assertThat(Math.abs(handFromTool.orientation().rotate(Vec3.UNIT_Y).z()))
        .isCloseTo(1, within(1e-9));
    assertThat(warnings).isEmpty();
  }

  @Test
  void theGapOfALinkageIsThatOfItsGeometry() throws IOException {
    RobotModel model = read(LEVERS).description().model();
    Jaws jaws = Jaws.of(model, model.dofIndex("a")).orElseThrow();
    for (double angle = -0.2; angle < 0.6; angle += 0.13) {
      double gap = 2 * (0.02 + 0.06 * Math.sin(angle) - 0.005);
      assertThat(jaws.gapAt(angle)).isCloseTo(gap, within(1e-4));
      assertThat(jaws.positionFor(gap)).isCloseTo(angle, within(1e-3));
      assertThat(jaws.palmFromTips(gap).position().x())
          .isCloseTo(0.05 + 0.06 * Math.cos(angle) + 0.04, within(1e-4));
    }
    assertThat(jaws.gapAt(jaws.positionFor(0))).isCloseTo(0, within(1e-9));
  }

  @Test
  void anArmFileOverridesWhatWasFound() throws IOException {
    String frame = "<link name='tool'/>" + fixed("tool", "hand", "0.1 0 0", "0 1.5707963268 0");
    GripperArm arm = read(SLIDING + frame, "tool: tool;joint: b;home: {arm_1: 0.25}");
    RobotModel model = arm.description().model();
    assertThat(arm.home()[model.dofIndex("arm_1")]).isEqualTo(0.25);
    Pose handFromTool =
        pose(model, arm.home(), "hand").inverse().times(pose(model, arm.home(), "tool"));
    assertThat(handFromTool.position().distanceTo(new Vec3(0.1, 0, 0))).isLessThan(1e-9);
    assertThat(arm.files()).hasSize(2);
    assertThat(read(SLIDING, "flange: flange").widestOpening()).isCloseTo(0.085, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tool: hnd          | arm.yaml:2: unknown link "hnd". Did you mean "hand"?
          tool: a            | arm.yaml:2: "a" cannot be the tool frame
          joint: arm_6       | arm.yaml:2: "arm_6" moves no gripper
          home: {arm_3: 90}  | arm.yaml:2: joint "arm_3" cannot be at 90
          home: {arm3: 0}    | arm.yaml:2: unknown joint "arm3"
          flange: arm_2      | 2 joints carry the gripper
          gripper: arm.urdf  | branches into a, b
          version: 2         | version 2 of prehend-arm
          """)
  void aMistakeInAnArmFileIsNamed(String line, String message) {
    assertThatThrownBy(() -> read(SLIDING, line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aHandOfAnotherKindIsRefusedWithARemedy() {
    String third = joint("c", "revolute", "hand", "0.05 0 0", "0 0 1", "0", "1", "");
    assertThatThrownBy(() -> read(SLIDING + third + box("c", "0.03 0 0", "0.06 0.01 0.01")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("arm.urdf", "a, b, c", "flange:");
  }

  private GripperArm read(String hand) throws IOException {
    return GripperArm.read(write(hand), warnings::add);
  }

  private GripperArm read(String hand, String lines) throws IOException {
    write(hand);
    String text = "urdf: arm.urdf\n" + lines.replace(';', '\n');
    return GripperArm.read(Files.writeString(folder.resolve("arm.yaml"), text), warnings::add);
  }

  private Path write(String hand) throws IOException {
    String arm = InputFiles.readResource(BuiltInRobots.class, "ur5e.urdf");
    return Files.writeString(
        folder.resolve("arm.urdf"), arm.replace("</robot>", hand + "</robot>"));
  }

  private static Pose pose(RobotModel model, double[] posture, String link) {
    Kinematics kinematics = new Kinematics(model);
    kinematics.update(posture);
    return kinematics.pose(model.linkIndex(link));
  }

  private static String hand() {
    return fixed("hand", "flange", "0 0 0", "0 -1.5707963268 0")
        + box("hand", "0.025 0 0", "0.05 0.04 0.1");
  }

  private static String lever(String name, int side, String mimic) {
    String pad = name + "_pad";
    return joint(
            name, "revolute", "hand", "0.05 " + 0.02 * side + " 0", "0 0 1", "-0.4", "0.6", mimic)
        + box(name, "0.03 0 0", "0.06 0.005 0.02")
        + joint(pad, "revolute", name, "0.06 0 0", "0 0 1", "-1", "1", mimic(-side))
        + box(pad, "0.02 0 0", "0.04 0.01 0.02");
  }

  private static String mimic(int multiplier) {
    return "<mimic joint='a' multiplier='" + multiplier + "'/>";
  }

  private static String box(String link, String centre, String size) {
    return """
        <link name='%s'><collision>
          <origin xyz='%s'/><geometry><box size='%s'/></geometry>
        </collision></link>
        """
        .formatted(link, centre, size);
  }

  private static String fixed(String child, String parent, String xyz, String rpy) {
    return """
        <joint name='%1$s_joint' type='fixed'>
          <parent link='%2$s'/><child link='%1$s'/><origin xyz='%3$s' rpy='%4$s'/>
        </joint>
        """
        .formatted(child, parent, xyz, rpy);
  }

  /** The child, type, parent, origin, axis, two limits and any further element. */
  private static String joint(String... parts) {
    return """
        <joint name='%1$s' type='%2$s'>
          <parent link='%3$s'/><child link='%1$s'/><origin xyz='%4$s'/><axis xyz='%5$s'/>
          <limit lower='%6$s' upper='%7$s' velocity='1' effort='100'/>%8$s
        </joint>
        """
        .formatted((Object[]) parts);
  }
}
