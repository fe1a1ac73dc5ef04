package prehend.hardware.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Vec3;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.RobotFault;
import prehend.hardware.Puppet;

class SafeRobotTest {
  private final Puppet puppet = new Puppet(BuiltInRobots.ur5eRobotiq());
  private final Command command = new Command(7);

  @Property(tries = 20, seed = "1")
  void roughTargetsAreReachedWithinSpeedAndAcceleration(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Robot robot = new SafeRobot(new Puppet(puppet.description()), SafetyLimits.CAUTIOUS);
    double target = 0;
    double speed = 0;
    for (int cycle = 0; cycle < 300; cycle++) {
      target = cycle < 200 && random.nextInt(8) == 0 ? random.nextDouble(-0.1, 0.1) : target;
      command.set(0, CommandMode.POSITION, target);
      double next = robot.step(command).velocities()[0];
      assertThat(Math.abs(next)).isLessThanOrEqualTo(1.5 + 1e-9);
      assertThat(Math.abs(next - speed) / 0.01).isLessThanOrEqualTo(15 + 1e-6);
      speed = next;
    }
    assertThat(robot.observe().positions()[0]).isCloseTo(target, within(1e-9));
  }

  @Example
  void smoothCommandsPassBitForBit() {
    Robot robot = new SafeRobot(puppet, SafetyLimits.CAUTIOUS);
    for (int cycle = 0; cycle < 200; cycle++) {
      double target = 0.3 * (1 - Math.cos(0.03 * cycle));
      command.set(2, CommandMode.POSITION, target);
      assertThat(robot.step(command).positions()[2]).isEqualTo(target);
    }
  }

  @Example
  void aVelocityBrakesBeforeTheJointLimit() {
    Robot robot = new SafeRobot(puppet, SafetyLimits.CAUTIOUS);
    command.set(2, CommandMode.VELOCITY, 3);
    for (int cycle = 0; cycle < 400; cycle++) {
      assertThat(robot.step(command).positions()[2]).isLessThanOrEqualTo(Math.PI + 1e-9);
    }
    assertThat(robot.observe().positions()[2]).isGreaterThan(3.1);
  }

  @Example
  void commandsThatCanNeverBeRightAreFaults() {
    assertFault(SafetyLimits.OPEN, CommandMode.POSITION, Double.NaN, "NaN");
    assertFault(SafetyLimits.OPEN, CommandMode.POSITION, 1, "jump");
    assertFault(SafetyLimits.OPEN, CommandMode.TORQUE, 1, "takes no torque");
    assertThat(puppet.observe().time()).isZero();
  }

  @Example
  void forceAndWorkspaceAreWatched() {
    SafetyLimits.Workspace tiny = new SafetyLimits.Workspace(Vec3.ZERO, new Vec3(0.1, 0.1, 0.1));
    assertFault(
        new SafetyLimits(1, 1, 100, Optional.of(tiny)),
        CommandMode.HOLD,
        0,
        "outside the workspace");
    puppet
        .observe()
        .reading(puppet.description().sensors().get(0))
        .update(0, new double[] {150, 0, 0, 0, 0, 0});
    assertFault(SafetyLimits.CAUTIOUS, CommandMode.HOLD, 0, "above the limit of 100");
  }

  @ParameterizedTest
  @CsvSource({
    "arm, 0.15",
    "manipulator, 0.15",
    "ur5e, 0.15",
    "ArmWithHand, 0.15",
    "left_hand, 3",
    "Gripper, 3"
  })
  void onlyAHandEscapesTheLimitsOnMotion(String name, double speed) {
    RobotDescription usual = puppet.description();
    JointGroup group = new JointGroup(name, List.of(0), Set.of(CommandMode.VELOCITY), 100);
    Puppet named =
        new Puppet(
            new RobotDescription(
                "named", usual.model(), usual.period(), List.of(group), List.of()));
    command.set(0, CommandMode.VELOCITY, 3);
    assertThat(new SafeRobot(named, SafetyLimits.CAUTIOUS).step(command).velocities()[0])
        .isCloseTo(speed, within(1e-9));
  }

  private void assertFault(SafetyLimits limits, CommandMode mode, double value, String cause) {
    Robot robot = new SafeRobot(puppet, limits);
    command.set(0, mode, value);
    assertThatThrownBy(() -> robot.step(command))
        .isInstanceOf(RobotFault.class)
        .hasMessageContaining(cause);
    assertThatThrownBy(() -> robot.step(new Command(7)))
        .as("no restart")
        .hasMessageContaining(cause);
  }

  @Example
  void aLimitThatWouldNotHoldIsRefused() {
    for (double bad : new double[] {Double.NaN, 0, -1}) {
      assertThatThrownBy(() -> new SafetyLimits(bad, 1, 1, Optional.empty()))
          .hasMessageContaining("speed limit");
      assertThatThrownBy(() -> new SafetyLimits(1, bad, 1, Optional.empty()))
          .hasMessageContaining("acceleration limit");
      assertThatThrownBy(() -> new SafetyLimits(1, 1, bad, Optional.empty()))
          .hasMessageContaining("force limit");
    }
  }
}
