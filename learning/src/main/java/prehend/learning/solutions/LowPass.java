package prehend.learning.solutions;

/**
 * A first-order Butterworth low-pass filter, by the bilinear transform. It starts at its first
 * input, and its steps may be uneven.
 */
final class LowPass {
  private final double cutoff;
  private double input = Double.NaN;
  private double output;
  private double step;
  private double gain;

  /** A cutoff [Hz] of 0, or one that the sampling cannot resolve, lets everything through. */
  LowPass(double cutoff) {
    if (!(cutoff >= 0)) {
      throw new IllegalArgumentException("the cutoff must be 0 or more [Hz], got " + cutoff);
    }
    this.cutoff = cutoff;
  }

  /** A filtered copy of samples that are a period [s] apart. */
  static double[] filter(double[] values, double period, double cutoff) {
    LowPass filter = new LowPass(cutoff);
    double[] filtered = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      filtered[i] = filter.next(values[i], period);
    }
    return filtered;
  }

  /** The output for an input that comes some seconds after the last. */
  double next(double value, double seconds) {
    if (Double.isNaN(input) || cutoff == 0 || 2 * cutoff * seconds >= 1) {
      output = value;
    } else {
      if (seconds != step) {
        double warped = Math.tan(Math.PI * cutoff * seconds);
        gain = warped / (1 + warped);
        step = seconds;
      }
      output += gain * (value + input - 2 * output);
    }
    input = value;
    return output;
  }
}
