package prehend.control.gripper;

import static org.assertj.core.api.Assertions.assertThat;
import static prehend.control.gripper.ParallelGripper.Status.EMPTY;
import static prehend.control.gripper.ParallelGripper.Status.HOLDING;
import static prehend.control.gripper.ParallelGripper.Status.MOVING;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;

class ParallelGripperTest {
  private static final RobotDescription ROBOT = BuiltInRobots.ur5eRobotiq();

  @Test
  void fingersThatStopShortHoldSomething() {
    assertThat(closeOn(0.02)).containsExactly(EMPTY, MOVING, HOLDING);
  }

  @Test
  void fingersThatMeetHoldNothing() {
    assertThat(closeOn(0.0425)).containsExactly(EMPTY, MOVING, EMPTY);
  }

  /** The statuses of a gripper that reacts after 0.15 s and reports at 20 Hz in 8 bits. */
  private static List<ParallelGripper.Status> closeOn(double blockedAt) {
    ParallelGripper gripper = new ParallelGripper(ROBOT, "hand");
    Observation observation = new Observation(ROBOT);
    Command command = new Command(ROBOT.model().dofCount());
    List<ParallelGripper.Status> seen = new ArrayList<>();
    double count = 0.0425 / 255;
    for (int cycle = 0; cycle < 150; cycle++) {
      double moving = Math.max(0, (cycle - cycle % 5) / 100.0 - 0.15);
      observation.setTime(cycle / 100.0);
      observation.positions()[ROBOT.model().dofIndex("gripper")] =
          count * Math.rint(Math.min(blockedAt, 0.075 * moving) / count);
      gripper.update(observation);
      if (seen.isEmpty() || seen.get(seen.size() - 1) != gripper.status()) {
        seen.add(gripper.status());
      }
      gripper.setClosed(true, command);
    }
    return seen;
  }
}
