package prehend.learning.solutions;

import java.util.Arrays;

/** Accumulates how far a run is from a solution, over all channels and for each modality. */
final class Evidence {
  /** The memory of the running average [s], and the most that it may be as a share of the whole. */
  private static final double MEMORY = 1;

  private static final double MOST_MEMORY_SHARE = 0.25;

  final Levels levels;

  /** The latest distance of each part. */
  final double[] distances;

  private final int[][] parts;
  private final double[][] recent;
  private final double[][] averages;
  private final double[] gathered;
  private final double[] white;
  private int next;

  Evidence(Sensing sensing) {
    parts = sensing.partChannels();
    levels = new Levels(parts.length, 0);
    distances = new double[parts.length];
    recent = new double[parts.length][sensing.hold()];
    averages = new double[parts.length][sensing.size()];
    gathered = new double[sensing.size()];
    white = new double[sensing.size()];
  }

  void reset() {
    levels.fill(0);
    Arrays.fill(distances, 0);
    for (int part = 0; part < parts.length; part++) {
      Arrays.fill(recent[part], 0);
      Arrays.fill(averages[part], 0);
    }
  }

  /** Adds one step's deviation from the mean. Noise cancels in the average, and a bias does not. */
  void add(Tube tube, int step, double[] residual) {
    double memory = Math.min(MEMORY / tube.sensing.period(), MOST_MEMORY_SHARE * tube.steps());
    double rate = 1 / Math.max(1, memory);
    next = (next + 1) % recent[0].length;
    for (int part = 0; part < parts.length; part++) {
      for (int i = 0; i < parts[part].length; i++) {
        gathered[i] = residual[parts[part][i]];
      }
      tube.whitening(step, part).apply(gathered, white);
      double now = 0;
      double average = 0;
      for (int i = 0; i < parts[part].length; i++) {
        averages[part][i] += rate * (white[i] - averages[part][i]);
        now += white[i] * white[i];
        average += averages[part][i] * averages[part][i];
      }
      distances[part] = Math.sqrt(now);
      recent[part][next] = distances[part];
      levels.sharp[part] = least(recent[part]);
      levels.lasting[part] = Math.sqrt(average);
    }
  }

  /** The level that is highest against its limit; above 1 it is an anomaly. */
  double ratio(Levels limits) {
    double ratio = 0;
    for (int part = 0; part < parts.length; part++) {
      ratio = Math.max(ratio, ratio(limits, part));
    }
    return ratio;
  }

  /** The modality to blame: the one most over its own limit, or else the most distant. */
  int culprit(Levels limits) {
    int over = 1;
    int distant = 1;
    for (int part = 2; part < parts.length; part++) {
      over = ratio(limits, part) > ratio(limits, over) ? part : over;
      distant = distances[part] > distances[distant] ? part : distant;
    }
    return ratio(limits, over) > 1 ? over : distant;
  }

  private double ratio(Levels limits, int part) {
    return Math.max(
        levels.sharp[part] / limits.sharp[part], levels.lasting[part] / limits.lasting[part]);
  }

  private static double least(double[] values) {
    double least = values[0];
    for (double value : values) {
      least = Math.min(least, value);
    }
    return least;
  }
}
