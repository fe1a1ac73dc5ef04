package prehend.control.dmp;

import java.util.List;
import prehend.core.geometry.Rotation;
import prehend.core.internal.Quaternions;

/** A movement of an orientation. It may turn by more than half a turn, but not by a whole one. */
public final class OrientationDmp {
  final Forcing forcing;
  private final double duration;
  private final Rotation start;
  private final Rotation goal;

  /** Restores a primitive from what its accessors return. The goal's sign says which way round. */
  public OrientationDmp(double duration, Rotation start, Rotation goal, double[][] weights) {
    this.duration = Canonical.checkedDuration(duration);
    this.start = start;
    this.goal = goal;
    forcing = new Forcing(weights, 3);
  }

  /** Learns from samples that are evenly spaced over a duration [s]; their signs do not matter. */
  public static OrientationDmp fit(List<Rotation> samples, double duration, int bases) {
    double[][] path = new double[samples.size()][4];
    for (int t = 0; t < path.length; t++) {
      samples.get(t).copyTo(path[t], 0);
      Quaternions.align(path[t], path[Math.max(0, t - 1)]);
    }
    double[] goal = path[path.length - 1];
    double[][] toGoal = new double[path.length][3];
    double[][] moves = new double[path.length - 1][3];
    for (int t = 0; t < moves.length; t++) {
      Quaternions.difference(path[t], goal, 0, false, toGoal[t]);
      Quaternions.difference(path[t], path[t + 1], 0, false, moves[t]);
    }
    return new OrientationDmp(
        duration, samples.get(0), Rotation.of(goal, 0), Forcing.fit(toGoal, moves, bases));
  }

  /** A new run, at rest at the demonstrated start. */
  public OrientationRun run() {
    return new OrientationRun(this);
  }

  /** [s] */
  public double duration() {
    return duration;
  }

  public Rotation start() {
    return start;
  }

  public Rotation goal() {
    return goal;
  }

  /** One row for each basis function. */
  public double[][] weights() {
    return forcing.weights();
  }
}
