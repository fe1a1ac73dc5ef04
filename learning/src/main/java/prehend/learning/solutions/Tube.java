package prehend.learning.solutions;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import prehend.core.recording.Channels;
import prehend.learning.internal.Whitening;
import prehend.learning.statistics.MixtureRegression;

/** A solution's mean and covariance at each step (equation 3), ready for measuring distances. */
final class Tube {
  /** The share of each correlation that is believed: a few demonstrations show many by chance. */
  private static final double CORRELATION_KEPT = 0.5;

  /** How much a wrench varies between good runs, as a share of its change since the start. */
  private static final double LOAD_SPREAD = 0.07;

  /** Progress is tracked on at most this many points, which bounds the cost of a step. */
  private static final int MOST_TRACKED_POINTS = 300;

  /** How far timing may be off [s], and the most that this may be as a share of the whole. */
  private static final double SLACK = 0.3;

  private static final double MOST_SLACK_SHARE = 0.1;

  final Sensing sensing;
  final int stride;
  final int slack;

  /** The mean, standardised, with one point for each stride of steps. */
  final double[][] outline;

  private final int[] quaternion;
  private final double[][] means;
  private final double[][] variances;
  private final Whitening[][] whitenings;

  Tube(
      Sensing sensing,
      int steps,
      MixtureRegression regression,
      int demonstrations,
      double[][] widening) {
    this.sensing = sensing;
    int size = sensing.size();
    quaternion = Channels.quaternionIn(sensing.names());
    means = new double[steps][size];
    variances = new double[steps][size];
    whitenings = new Whitening[steps][];
    int[][] parts = sensing.partChannels();
    double[] prior = prior(regression, size, demonstrations);
    MixtureRegression shrunk = regression.shrunk(CORRELATION_KEPT);
    double[][] covariance = new double[size][size];
    double[][] columns = new double[size][steps];
    for (int step = 0; step < steps; step++) {
      shrunk.predict(step, means[step], covariance);
      normalise(means[step]);
      for (int c = 0; c < size; c++) {
        double load =
            sensing.channels().get(c).isWrench() ? LOAD_SPREAD * (means[step][c] - means[0][c]) : 0;
        double extra = widening.length == 0 ? 0 : widening[step * widening.length / steps][c];
        variances[step][c] = covariance[c][c] + prior[c] + load * load + extra * extra;
        columns[c][step] = means[step][c];
      }
      whitenings[step] = new Whitening[parts.length];
      for (int part = 0; part < parts.length; part++) {
        whitenings[step][part] = whitening(covariance, variances[step], parts[part]);
      }
    }
    stride = (steps - 1) / MOST_TRACKED_POINTS + 1;
    slack =
        (int) Math.max(stride, Math.min(SLACK / sensing.period() + 0.5, MOST_SLACK_SHARE * steps));
    outline = sensing.standardised(columns, stride);
  }

  int steps() {
    return means.length;
  }

  int stepAt(double time) {
    return (int) Math.max(0, Math.min(steps() - 1, Math.rint(time / sensing.period())));
  }

  /** A view. */
  double[] mean(int step) {
    return means[step];
  }

  double deviation(int step, int channel) {
    return Math.sqrt(variances[step][channel]);
  }

  Whitening whitening(int step, int part) {
    return whitenings[step][part];
  }

  /** Overwrites {@code residual} with the state less the mean, whatever the quaternion's sign. */
  void residual(double[] state, int step, double[] residual) {
    double[] mean = means[step];
    for (int c = 0; c < mean.length; c++) {
      residual[c] = state[c] - mean[c];
    }
    double dot = 0;
    for (int c : quaternion) {
      dot += state[c] * mean[c];
    }
    for (int i = 0; dot < 0 && i < quaternion.length; i++) {
      residual[quaternion[i]] -= 2 * state[quaternion[i]];
    }
  }

  /** Equation 5, squared; above the bound it may stop short. It overwrites {@code residual}. */
  double squaredDistance(double[] state, int step, double bound, double[] residual) {
    residual(state, step, residual);
    return whitenings[step][0].squaredDistance(residual, bound);
  }

  /** Equation 8: the nearest step from first to last. A good guess saves work and wins ties. */
  int nearest(double[] state, int first, int last, int guess, double[] residual) {
    int best = Math.max(first, Math.min(last, guess));
    double least = squaredDistance(state, best, Double.POSITIVE_INFINITY, residual);
    for (int step = first; step <= last; step++) {
      double distance = squaredDistance(state, step, least, residual);
      if (distance < least) {
        least = distance;
        best = step;
      }
    }
    return best;
  }

  /**
   * Where a few demonstrations happen to cross, their variance is no evidence that all runs will.
   * So each step gets a channel's typical variance too, with the weight of one demonstration.
   */
  private double[] prior(MixtureRegression regression, int size, int demonstrations) {
    double[] prior = new double[size];
    for (int c = 0; c < size; c++) {
      int channel = c;
      double[] all =
          regression.components().stream()
              .mapToDouble(k -> k.covariance(channel, channel))
              .toArray();
      double floor = sensing.channels().get(c).floor();
      prior[c] =
          Math.max(0, StatUtils.percentile(all, 50) - floor * floor)
              / Math.max(1, demonstrations - 1);
    }
    return prior;
  }

  private static Whitening whitening(double[][] covariance, double[] variance, int[] channels) {
    double[][] block = new double[channels.length][channels.length];
    for (int row = 0; row < channels.length; row++) {
      for (int column = 0; column < channels.length; column++) {
        block[row][column] = covariance[channels[row]][channels[column]];
      }
      block[row][row] = variance[channels[row]];
    }
    return new Whitening(block);
  }

  private void normalise(double[] mean) {
    double length = Math.sqrt(Arrays.stream(quaternion).mapToDouble(c -> mean[c] * mean[c]).sum());
    for (int c : quaternion) {
      mean[c] /= length > 0 ? length : 1;
    }
  }
}
