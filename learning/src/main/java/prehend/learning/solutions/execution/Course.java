package prehend.learning.solutions.execution;

import java.util.Arrays;
import java.util.List;
import prehend.control.gripper.ParallelGripper;
import prehend.control.impedance.CartesianTarget;
import prehend.control.impedance.Poses;
import prehend.core.recording.Channels;
import prehend.core.recording.Recording;
import prehend.learning.solutions.Solution;

/**
 * A solution's mean as what to command: the tool's motion and wrench, and the gripper's actions.
 */
final class Course {
  /** Velocities and accelerations are differences over this time to either side [s]. */
  private static final double STENCIL = 0.08;

  final Solution solution;
  final GripSchedule grip;
  private final Recording poses;
  private final Recording wrenches;
  private final int[] wrenchAxes;
  private final double[] felt;
  private final double[] neighbour = new double[7];
  private final double[] ahead = new double[6];
  private final double[] behind = new double[6];

  Course(Solution solution, ParallelGripper gripper) {
    this.solution = solution;
    Recording mean = solution.mean();
    grip = new GripSchedule(mean, gripper.stroke(), gripper.speed());
    poses = mean.select(Channels.POSE);
    List<String> known = Channels.WRENCH.stream().filter(mean.channels()::contains).toList();
    wrenches = known.isEmpty() ? poses : mean.select(known);
    wrenchAxes = known.stream().mapToInt(Channels.WRENCH::indexOf).toArray();
    felt = new double[wrenches.channels().size()];
  }

  /** Sets all of a target but its stiffness, for a time [s] that passes at a rate. */
  void sample(double time, double rate, CartesianTarget target) {
    poses.sampleAt(time, target.pose());
    poses.sampleAt(Math.min(time + STENCIL, solution.duration()), neighbour);
    Poses.difference(target.pose(), neighbour, ahead);
    poses.sampleAt(Math.max(time - STENCIL, 0), neighbour);
    Poses.difference(target.pose(), neighbour, behind);
    for (int i = 0; i < 6; i++) {
      target.twist()[i] = rate * (ahead[i] - behind[i]) / (2 * STENCIL);
      target.acceleration()[i] = rate * rate * (ahead[i] + behind[i]) / (STENCIL * STENCIL);
    }
    // The recording holds what the tool felt, and the robot must exert the opposite.
    wrenches.sampleAt(time, felt);
    Arrays.fill(target.wrench(), 0);
    for (int i = 0; i < wrenchAxes.length; i++) {
      target.wrench()[wrenchAxes[i]] = -felt[i];
    }
  }
}
