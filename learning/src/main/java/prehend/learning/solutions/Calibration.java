package prehend.learning.solutions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import prehend.core.recording.Recording;

/** Sets limits from the levels that good runs reach against solutions that have not seen them. */
final class Calibration {
  /** The paper's threshold, and the least on all channels: 0.2% of 15 normal deviates pass it. */
  private static final double LEAST_OVERALL = 6;

  private static final double LEAST_SHARP = 5;
  private static final double LEAST_LASTING = 3;

  /** The margin over the highest level seen; n runs add 1/n, since few have seen less. */
  private static final double MARGIN = 1.2;

  /**
   * Of this many runs or more, one odd run alone raises a limit to at most so many times its least.
   */
  private static final int RUNS_TO_TELL_ODD = 5;

  private static final double ODD_RUN_REACH = 2.5;

  private static final int MOST_FOLDS = 10;

  /** Executions widen a solution in stretches of this length [s]. */
  private static final double STRETCH = 0.25;

  private final int parts;

  /** The highest levels of each run. */
  private final List<Levels> peaks = new ArrayList<>();

  Calibration(Sensing sensing) {
    parts = sensing.parts().size();
  }

  /** The paper's rule: one threshold on the distance over all channels. */
  static Levels manual(Sensing sensing, double threshold) {
    Levels limits = new Levels(sensing.parts().size(), Double.POSITIVE_INFINITY);
    limits.sharp[0] = threshold;
    return limits;
  }

  /** The indices up to a count, dealt into folds. */
  static List<List<Integer>> folds(int count) {
    int folds = Math.min(count, MOST_FOLDS);
    return IntStream.range(0, folds)
        .mapToObj(fold -> IntStream.range(0, count).filter(i -> i % folds == fold).boxed().toList())
        .toList();
  }

  /** For each stretch and channel, the largest deviation of an execution in or next to it. */
  static double[][] deviations(Solution solution, Recording execution) {
    Tube tube = solution.tube;
    int stretches =
        (int) Math.min(tube.steps(), Math.ceil(tube.steps() * tube.sensing.period() / STRETCH));
    double[][] largest = new double[stretches][tube.sensing.size()];
    Comparison comparison = new Comparison(tube);
    comparison.replay(
        execution,
        sample -> {
          int here = comparison.matched() * stretches / tube.steps();
          for (int s = Math.max(0, here - 1); s <= Math.min(stretches - 1, here + 1); s++) {
            for (int c = 0; c < largest[s].length; c++) {
              largest[s][c] = Math.max(largest[s][c], Math.abs(comparison.residual[c]));
            }
          }
          return true;
        });
    return largest;
  }

  /** Half the root mean square of the executions' deviations: they then lie within two sigmas. */
  static double[][] widening(List<double[][]> deviations) {
    List<double[]> stretches = new ArrayList<>();
    for (int s = 0; !deviations.isEmpty() && s < deviations.get(0).length; s++) {
      double[] squares = new double[deviations.get(0)[s].length];
      for (double[][] execution : deviations) {
        for (int c = 0; c < squares.length; c++) {
          squares[c] += execution[s][c] * execution[s][c] / deviations.size();
        }
      }
      stretches.add(Arrays.stream(squares).map(square -> Math.sqrt(square) / 2).toArray());
    }
    return stretches.toArray(double[][]::new);
  }

  /** Notes the levels of a good run, given as evenly spaced raw samples. */
  void add(Solution solution, Recording run) {
    Levels highest = new Levels(parts, 0);
    Comparison comparison = new Comparison(solution.tube);
    comparison.replay(
        run,
        sample -> {
          highest.raiseTo(comparison.evidence.levels);
          return true;
        });
    peaks.add(highest);
  }

  /** Notes all that another calibration has seen. */
  void addAll(Calibration other) {
    peaks.addAll(other.peaks);
  }

  /** With {@code evidence}, lasting deviations have limits too. */
  Levels limits(boolean evidence) {
    Levels limits = new Levels(parts, Double.POSITIVE_INFINITY);
    for (int p = 0; p < parts; p++) {
      int part = p;
      double least = part == 0 ? LEAST_OVERALL : LEAST_SHARP;
      limits.sharp[part] = limit(least, run -> run.sharp[part]);
      if (evidence) {
        limits.lasting[part] =
            limit(LEAST_LASTING * (least / LEAST_SHARP), run -> run.lasting[part]);
      }
    }
    return limits;
  }

  private double limit(double least, ToDoubleFunction<Levels> level) {
    int runs = peaks.size();
    double margin = MARGIN + 1.0 / runs;
    double[] sorted = peaks.stream().mapToDouble(level).sorted().toArray();
    double limit = Math.max(least, margin * sorted[runs - 1]);
    return runs < RUNS_TO_TELL_ODD
        ? limit
        : Math.min(limit, Math.max(ODD_RUN_REACH * least, margin * sorted[runs - 2]));
  }
}
