package prehend.worlds.teaching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;

class TeacherTest {
  @ParameterizedTest
  @CsvSource({"lwr, true", "lwr, false", "ur5e, false"})
  void leadsTheToolToItsWaypointUnfeltByTheWrist(String robot, boolean byHand) {
    ArmRig rig = new ArmRig(robot);
    Teacher teacher = teacher(rig, byHand, 1);
    Pose goal = rig.tool().times(new Pose(new Vec3(0.1, 0.2, 0.1), Rotation.about(Vec3.UNIT_Z, 1)));
    teacher.move(Waypoint.stop(goal, 0, 0.2));
    double[] felt = new double[6];
    while (teacher.isMoving()) {
      rig.run(0.01, teacher::step);
      rig.wrist.read(rig.simulation.observe(), felt);
      assertThat(Vec3.of(felt, 0).norm()).isLessThan(2);
    }
    rig.run(0.5, teacher::step);

    assertThat(rig.tool().position().distanceTo(goal.position())).isLessThan(0.002);
    assertThat(rig.tool().orientation().angleTo(goal.orientation())).isLessThan(0.02);
  }

  @Test
  void theSeedDecidesPathAndTiming() {
    List<Vec3> path = path(1);
    List<Vec3> other = path(2);

    assertThat(path(1)).isEqualTo(path);
    assertThat(other.size()).isNotEqualTo(path.size());
    assertThat(other.get(other.size() - 1).distanceTo(path.get(path.size() - 1)))
        .isBetween(0.002, 0.07);
  }

  @Test
  void cannotPushAnArmThatTakesNoTorques() {
    assertThatThrownBy(() -> teacher(new ArmRig("ur5e"), true, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("torque control");
  }

  private static List<Vec3> path(long seed) {
    ArmRig rig = new ArmRig("lwr");
    Teacher teacher = teacher(rig, true, seed);
    teacher.move(
        Waypoint.via(rig.tool().shifted(new Vec3(0, 0.2, 0)), 0.01, 0.3),
        Waypoint.stop(rig.tool().shifted(new Vec3(0, 0.2, -0.2)), 0.01, 0.3));
    List<Vec3> path = new ArrayList<>();
    while (teacher.isMoving()) {
      rig.run(0.01, teacher::step);
      path.add(rig.tool().position());
    }
    return path;
  }

  private static Teacher teacher(ArmRig rig, boolean byHand, long seed) {
    var random = Seeds.stream(seed, "teacher");
    return byHand
        ? Teacher.guiding(rig.simulation, "arm", "tool", "flange", rig.wrist, random)
        : Teacher.teleoperating(rig.simulation, "arm", "tool", rig.wrist, random);
  }
}
