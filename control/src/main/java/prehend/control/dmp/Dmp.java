package prehend.control.dmp;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A movement of any number of coordinates: a position, finger angles or a wrench. */
public final class Dmp {
  final Forcing forcing;
  private final double duration;
  private final double[] start;
  private final double[] goal;

  /** Restores a primitive from what its accessors return. */
  public Dmp(double duration, double[] start, double[] goal, double[][] weights) {
    if (start.length != goal.length) {
      throw new IllegalArgumentException("the start and the goal differ in size");
    }
    this.duration = Canonical.checkedDuration(duration);
    this.start = start.clone();
    this.goal = goal.clone();
    forcing = new Forcing(weights, start.length);
  }

  /** Learns from samples, one a row, that are evenly spaced over a duration [s]. */
  public static Dmp fit(double[][] samples, double duration, int bases) {
    if (samples.length < 2
        || Arrays.stream(samples).anyMatch(row -> row.length != samples[0].length)) {
      throw new IllegalArgumentException("a fit needs at least two samples, all of one size");
    }
    double[] goal = samples[samples.length - 1];
    double[][] toGoal = new double[samples.length][];
    double[][] moves = new double[samples.length - 1][];
    Arrays.setAll(toGoal, t -> difference(goal, samples[t]));
    Arrays.setAll(moves, t -> difference(samples[t + 1], samples[t]));
    return new Dmp(duration, samples[0], goal, Forcing.fit(toGoal, moves, bases));
  }

  /** A new run, at rest at the demonstrated start. */
  public DmpRun run() {
    return new DmpRun(this);
  }

  /** [s] */
  public double duration() {
    return duration;
  }

  public double[] start() {
    return start.clone();
  }

  public double[] goal() {
    return goal.clone();
  }

  /** One row for each basis function. */
  public double[][] weights() {
    return forcing.weights();
  }

  private static double[] difference(double[] to, double[] from) {
    return IntStream.range(0, to.length).mapToDouble(d -> to[d] - from[d]).toArray();
  }
}
