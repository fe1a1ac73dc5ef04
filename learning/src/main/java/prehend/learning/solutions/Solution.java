package prehend.learning.solutions;

import java.util.List;
import prehend.core.recording.Recording;
import prehend.learning.statistics.MixtureRegression;

/** One way to do a task: a mean and a covariance of every channel over time. It is immutable. */
public final class Solution {
  private final String name;
  private final List<String> demonstrations;
  final MixtureRegression regression;
  final double[][] widening;
  final Tube tube;
  private final Recording mean;

  /** The widening holds a deviation for each channel in each of some equal stretches of time. */
  Solution(
      String name,
      List<String> demonstrations,
      Sensing sensing,
      int steps,
      MixtureRegression regression,
      double[][] widening) {
    this.name = name;
    this.demonstrations = List.copyOf(demonstrations);
    this.regression = regression;
    this.widening = widening;
    this.tube = new Tube(sensing, steps, regression, demonstrations.size(), widening);
    Recording.Builder builder = Recording.builder(name, sensing.names());
    for (int step = 0; step < steps; step++) {
      builder.add(step * sensing.period(), tube.mean(step));
    }
    this.mean = builder.build();
  }

  /** Such as "solution 1". */
  public String name() {
    return name;
  }

  /** The names of the recordings that it was learned from. */
  public List<String> demonstrations() {
    return demonstrations;
  }

  /** The regressed trajectory, from time 0. Its wrench is filtered and its grasp is fractional. */
  public Recording mean() {
    return mean;
  }

  /** From its first step to its last [s]. */
  public double duration() {
    return mean.duration();
  }

  /** The standard deviation that the monitor grants a channel at a time [s]. */
  public double deviation(double time, String channel) {
    return tube.deviation(tube.stepAt(time), mean.indexOf(channel));
  }

  /** Limits are those of one pool, and mean nothing for the channels of another. */
  void requireOf(Sensing pool) {
    if (!tube.sensing.equals(pool)) {
      throw new IllegalArgumentException(name + " is a solution of another pool");
    }
  }

  Solution with(MixtureRegression newRegression, double[][] newWidening) {
    return new Solution(
        name, demonstrations, tube.sensing, tube.steps(), newRegression, newWidening);
  }

  @Override
  public String toString() {
    return name;
  }
}
