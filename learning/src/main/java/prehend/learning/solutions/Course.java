package prehend.learning.solutions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import prehend.control.gripper.ParallelGripper;
import prehend.control.impedance.CartesianTarget;
import prehend.core.geometry.Vec3;
import prehend.core.internal.Poses;
import prehend.core.recording.Channels;
import prehend.core.recording.Recording;

/**
 * A solution's mean as what to command: the tool's motion and wrench, and the gripper's actions.
 */
final class Course {
  /** Velocities and accelerations are differences over this time to either side [s]. */
  private static final double STENCIL = 0.08;

  /** A grasped object has left its support when the tool has moved this far [m], or after [s]. */
  private static final double CLEAR = 0.025;

  private static final double LONGEST_HANDOVER = 1.2;

  /** Fingers this near the demonstrated opening are on the demonstrated object [m]. */
  private static final double SAME_WIDTH = 0.005;

  final Solution solution;
  final GripSchedule grip;
  private final Recording poses;
  private final Recording wrenches;
  private final int[] wrenchAxes;
  private final double[] felt;
  private final double[] handoverEnds;
  private final double[] neighbour = new double[7];
  private final double[] ahead = new double[6];
  private final double[] behind = new double[6];

  Course(Solution solution, ParallelGripper gripper) {
    this.solution = solution;
    Recording mean = solution.mean();
    grip = new GripSchedule(mean, gripper.widestOpening(), gripper.speed());
    poses = mean.select(Channels.POSE);
    List<String> known = Channels.WRENCH.stream().filter(mean.channels()::contains).toList();
    wrenches = known.isEmpty() ? poses : mean.select(known);
    wrenchAxes = known.stream().mapToInt(Channels.WRENCH::indexOf).toArray();
    felt = new double[wrenches.channels().size()];
    handoverEnds = grip.actions().stream().mapToDouble(this::handoverEnd).toArray();
  }

  /**
   * Whether fingers with an opening [m] have just taken hold of an object that still stands on its
   * support. How the two share its load then depends on tenths of a millimetre, and tells nothing.
   */
  boolean isHandover(double time, double opening) {
    int last = grip.stageAt(time) - 1;
    return last >= 0
        && time < handoverEnds[last]
        && Math.abs(opening - grip.actions().get(last).opening()) < SAME_WIDTH;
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

  /** The tool's positions from a time [s] to the end. */
  List<Vec3> pathFrom(double time) {
    List<Vec3> path = new ArrayList<>();
    for (int i = 0; time + i * STENCIL <= solution.duration(); i++) {
      poses.sampleAt(time + i * STENCIL, neighbour);
      path.add(Vec3.of(neighbour, 0));
    }
    return path;
  }

  private double handoverEnd(GripSchedule.Action action) {
    if (!action.grasps()) {
      return Double.NEGATIVE_INFINITY;
    }
    double[] grasped = new double[neighbour.length];
    poses.sampleAt(action.end(), grasped);
    double time = action.end();
    do {
      time += poses.period();
      poses.sampleAt(time, neighbour);
      Poses.difference(grasped, neighbour, ahead);
    } while (Poses.length(ahead, 0) < CLEAR && time < action.end() + LONGEST_HANDOVER);
    return Math.min(time, solution.duration() - STENCIL);
  }
}
