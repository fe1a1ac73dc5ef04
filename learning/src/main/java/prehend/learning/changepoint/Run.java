package prehend.learning.changepoint;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/** The posterior of one segment that is still growing, and the evidence of its samples. */
final class Run {
  private final SegmentModel model;
  private final int channels;
  private final double[] level;
  private final double[] slope;
  private final double[] error;
  private final double[] scatter;
  private double startTime;
  private double weight;
  private double timeSum;
  private double squaredTimeSum;
  private double freedom;
  private double logDeterminant;

  Run(SegmentModel model, int channels) {
    this.model = model;
    this.channels = channels;
    level = new double[channels];
    slope = new double[channels];
    error = new double[channels];
    scatter = new double[channels * channels];
  }

  /** Returns to the prior, for a segment that starts at this time. */
  void restart(double time) {
    Arrays.fill(level, 0);
    Arrays.fill(slope, 0);
    Arrays.fill(scatter, 0);
    for (int i = 0; i < channels; i++) {
      scatter[i * channels + i] = model.scatter;
    }
    startTime = time;
    weight = model.levelWeight;
    timeSum = 0;
    squaredTimeSum = model.slopeWeight;
    freedom = channels + 2;
    logDeterminant = channels * Math.log(model.scatter);
  }

  /**
   * Takes in a sample and returns its log predictive density, as the rise of the segment's log
   * evidence. At a resolution of 0 that is exactly the Student-t.
   */
  double absorb(double time, double[] sample, LogDeterminant determinant) {
    double t = time - startTime;
    // The gains are Λ⁻¹x for the regressors x = (1, t).
    double spread = weight * squaredTimeSum - timeSum * timeSum;
    double levelGain = (squaredTimeSum - timeSum * t) / spread;
    double slopeGain = (weight * t - timeSum) / spread;
    double confidence = 1 / (1 + levelGain + slopeGain * t);
    for (int i = 0; i < channels; i++) {
      error[i] = sample[i] - level[i] - slope[i] * t;
      level[i] += confidence * levelGain * error[i];
      slope[i] += confidence * slopeGain * error[i];
      for (int j = 0; j <= i; j++) {
        scatter[i * channels + j] += confidence * error[i] * error[j];
      }
      scatter[i * channels + i] += model.resolution * model.resolution;
    }
    weight += 1;
    timeSum += t;
    squaredTimeSum += t * t;
    freedom += 1;
    double before = logDeterminant;
    logDeterminant = determinant.of(scatter);
    return Gamma.logGamma(freedom / 2)
        - Gamma.logGamma((freedom - channels) / 2)
        + channels * Math.log(confidence / Math.PI) / 2
        + ((freedom - 1) * before - freedom * logDeterminant) / 2;
  }
}
