package prehend.control.grasp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import prehend.control.Chains;
import prehend.control.aico.MotionPlanner;
import prehend.control.collision.CollisionScene;
import prehend.control.collision.Proximities;
import prehend.core.Seeds;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Journal;
import prehend.core.skill.Skill;

/** A lift may touch items, but must not fold the arm into itself. */
class SelfContactTest {
  private static final RobotDescription ROBOT = BuiltInRobots.ur5eRobotiq();

  private final RandomGenerator random = Seeds.stream(1, "postures");
  private final Hand hand = Hand.of(ROBOT);
  private final Surroundings surroundings = new Surroundings(hand);
  private final CollisionScene alone = surroundings.among(List.of());
  private final Proximities near = new Proximities(alone);
  private final Kinematics kinematics = new Kinematics(ROBOT.model());

  @Test
  void aLiftFromNearContactStaysClear() {
    List<Integer> arm = ROBOT.group("arm").dofs();
    ArmPostures postures = new ArmPostures(ROBOT.model(), arm, hand.ready(arm));
    ArmMotions motions =
        new ArmMotions(
            ROBOT, hand, postures, new SelfContact(surroundings), random, MotionPlanner::plan);
    for (double[] start : postures(gap -> gap > 0.002 && gap < 0.006, 25)) {
      HandTarget here = new HandTarget(hand.palm(), Vec3.ZERO, hand.worldFromPalm(start));
      assertThat(motions.lift(start, here, ArmMotions.APPROACH, alone).postures())
          .allMatch(posture -> gap(posture) > 0);
    }
  }

  @Test
  void aRetreatLeadsOutOfContact() {
    Manipulator manipulator = Manipulator.of(ROBOT, new Journal(), 1);
    for (double[] start : postures(gap -> gap < 0 && gap > -0.003, 10)) {
      Observation now = new Observation(ROBOT);
      System.arraycopy(start, 0, now.positions(), 0, start.length);
      Command command = new Command(start.length);
      Skill backOff = manipulator.retreat(List.of()).get(1);
      backOff.start(now);
      while (backOff.step(now, command).isRunning()) {
        ROBOT.group("arm").dofs().forEach(dof -> now.positions()[dof] = command.value(dof));
      }
      assertThat(gap(now.positions())).isPositive();
    }
  }

  private List<double[]> postures(DoublePredicate wantedGap, int count) {
    return Stream.generate(() -> Chains.posture(ROBOT.model(), random))
        .filter(posture -> wantedGap.test(gap(posture)))
        .limit(count)
        .toList();
  }

  /** The least distance between two of the robot's links, up to a centimetre [m]. */
  private double gap(double[] posture) {
    kinematics.update(posture);
    return IntStream.range(0, near.find(kinematics, 0.01))
        .mapToDouble(near::distance)
        .reduce(0.01, Math::min);
  }
}
