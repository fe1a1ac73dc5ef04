package prehend.learning.solutions;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import prehend.core.recording.Recording;

/** Replays a recording against one solution up to its first anomaly. */
final class Inspection implements IntPredicate {
  private final Sensing sensing;
  private final Recording even;
  private final Levels limits;
  private final Comparison comparison;
  private double score;
  private Finding.@Nullable Deviation anomaly;

  private Inspection(Solution solution, Recording even, Levels limits) {
    this.sensing = solution.tube.sensing;
    this.even = even;
    this.limits = limits;
    this.comparison = new Comparison(solution.tube);
  }

  /** The finding of the solution that holds longest, and of those the closest. */
  static Finding best(List<Solution> solutions, Recording even, Levels limits) {
    Comparator<Finding> byTime =
        Comparator.comparingDouble(
            f -> -f.anomaly().map(Finding.Deviation::time).orElse(Double.MAX_VALUE));
    return solutions.stream()
        .map(solution -> of(solution, even, limits))
        .min(byTime.thenComparingDouble(Finding::score))
        .orElseThrow();
  }

  private static Finding of(Solution solution, Recording even, Levels limits) {
    Inspection inspection = new Inspection(solution, even, limits);
    inspection.comparison.replay(even, inspection);
    return new Finding(solution, inspection.score, Optional.ofNullable(inspection.anomaly));
  }

  @Override
  public boolean test(int sample) {
    score = Math.max(score, comparison.evidence.ratio(limits));
    if (score > 1) {
      anomaly =
          new Finding.Deviation(
              even.time(Math.min(sample, even.size() - 1)),
              sensing.parts().get(comparison.evidence.culprit(limits)),
              sample >= even.size());
    }
    return anomaly == null;
  }
}
