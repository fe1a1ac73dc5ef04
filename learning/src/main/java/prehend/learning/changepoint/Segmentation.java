package prehend.learning.changepoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import prehend.core.Progress;
import prehend.core.io.InputException;
import prehend.core.recording.Recording;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;

/** Finds the changepoints of a whole recording, whatever its units. */
public final class Segmentation {
  private static final Setting<Double> LENGTH =
      Setting.number(
          "expected-length",
          SegmentModel.DEFAULT.expectedLength,
          2,
          1e12,
          "samples in a typical segment; more gives fewer changepoints");
  private static final Setting<Double> RESOLUTION =
      Setting.number(
          "resolution",
          SegmentModel.DEFAULT.resolution,
          0,
          10,
          "the share of a channel's standard deviation below which detail is ignored");
  private static final Setting<Boolean> TREND =
      Setting.flag("trend", true, "whether a segment may rise or fall");

  /** What a user may set. */
  public static final List<Setting<?>> SETTINGS = List.of(LENGTH, RESOLUTION, TREND);

  /** A step's cost grows with the cube of the channels. */
  private static final int MOST_CHANNELS = 128;

  /** A spread below this share of the values is rounding, not signal. */
  private static final double ROUNDING = 1e-12;

  private static final double SAME_CORRELATION = 1 - 1e-9;

  private Segmentation() {}

  /**
   * The first sample of each segment but the first, in the most probable segmentation. Channels
   * that never change, or that repeat another, are left out.
   */
  public static List<Integer> of(Recording recording, Settings settings, Progress progress) {
    SegmentModel model =
        SegmentModel.DEFAULT
            .withExpectedLength(settings.get(LENGTH))
            .withResolution(settings.get(RESOLUTION));
    return of(recording, settings.get(TREND) ? model : model.withoutTrend(), progress);
  }

  /** The same with a model in place of {@link #SETTINGS}. */
  public static List<Integer> of(Recording recording, SegmentModel model, Progress progress) {
    List<double[]> columns = informativeColumns(recording);
    if (columns.isEmpty()) {
      return List.of();
    }
    ChangepointFilter filter = new ChangepointFilter(model, columns.size());
    double period = recording.period();
    double[] sample = new double[columns.size()];
    for (int i = 0; i < recording.size(); i++) {
      for (int c = 0; c < sample.length; c++) {
        sample[c] = columns.get(c)[i];
      }
      filter.update((recording.time(i) - recording.time(0)) / period, sample);
      progress.report(i + 1, recording.size());
    }
    return filter.changepoints().stream().map(Long::intValue).toList();
  }

  /** Each scaled to mean 0 and variance 1. */
  private static List<double[]> informativeColumns(Recording recording) {
    List<double[]> kept = new ArrayList<>();
    for (double[] column : recording.columns()) {
      if (standardise(column) && kept.stream().noneMatch(other -> isRepeat(column, other))) {
        kept.add(column);
      }
      if (kept.size() > MOST_CHANNELS) {
        throw new InputException(
            recording.name()
                + ": more than "
                + MOST_CHANNELS
                + " channels vary, which is the limit",
            "Choose some with --set channels=A,B");
      }
    }
    return kept;
  }

  /** Scales in place; false if the channel never changes. */
  private static boolean standardise(double[] column) {
    // Dividing by the largest value first keeps the squares finite.
    double largest = Arrays.stream(column).map(Math::abs).max().orElse(0);
    Arrays.setAll(column, i -> column[i] / largest);
    double mean = StatUtils.mean(column);
    double deviation = Math.sqrt(StatUtils.populationVariance(column, mean));
    Arrays.setAll(column, i -> (column[i] - mean) / deviation);
    return deviation > ROUNDING;
  }

  private static boolean isRepeat(double[] column, double[] other) {
    return Math.abs(MathArrays.linearCombination(column, other)) / column.length > SAME_CORRELATION;
  }
}
