package prehend.control.aico;

import java.util.List;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;

/** Sends a desired state to joints as positions or, where they take none, as velocities. */
final class JointServo {
  /** Corrects a velocity-driven joint's position [1/s], gently enough for a hand at 10 Hz. */
  private static final double POSITION_GAIN = 3;

  private final int[] dofs;
  private final boolean[] takesPosition;
  private final double[] speedLimits;

  JointServo(RobotDescription robot, List<Integer> dofs) {
    this.dofs = dofs.stream().mapToInt(Integer::intValue).toArray();
    takesPosition = new boolean[dofs.size()];
    speedLimits =
        dofs.stream().mapToDouble(d -> robot.model().dofs().get(d).limits().speed()).toArray();
    for (JointGroup group : robot.groups()) {
      for (int i = 0; i < takesPosition.length; i++) {
        takesPosition[i] |= group.dofs().contains(dofs.get(i)) && group.takes(CommandMode.POSITION);
      }
    }
  }

  /** Commands a state (q, q̇) whose velocities pass at {@code pace} times their value. */
  void send(double[] state, double pace, Observation observation, Command command) {
    for (int i = 0; i < dofs.length; i++) {
      if (takesPosition[i]) {
        command.set(dofs[i], CommandMode.POSITION, state[i]);
      } else {
        double error = state[i] - observation.positions()[dofs[i]];
        double velocity = pace * state[dofs.length + i] + POSITION_GAIN * error;
        double bounded = Math.max(-speedLimits[i], Math.min(speedLimits[i], velocity));
        command.set(dofs[i], CommandMode.VELOCITY, bounded);
      }
    }
  }

  /** The largest distance from the state among the joints that take positions, or the others. */
  double lag(double[] state, Observation observation, boolean ofPositionJoints) {
    double lag = 0;
    for (int i = 0; i < dofs.length; i++) {
      if (takesPosition[i] == ofPositionJoints) {
        lag = Math.max(lag, Math.abs(state[i] - observation.positions()[dofs[i]]));
      }
    }
    return lag;
  }

  /** Ends the motion: a last position stands, and a velocity gives way to holding. */
  void stop(Command command) {
    for (int i = 0; i < dofs.length; i++) {
      if (!takesPosition[i]) {
        command.set(dofs[i], CommandMode.HOLD, 0);
      }
    }
  }
}
