package prehend.sim.internal.sensing;

/** One source of sound: a tone whose loudness glides or dies away. */
final class Voice {
  private static final double SILENT = 1e-6;

  private double cos = 1;
  private double sin;
  private double loudness;

  /** Adds to the loudness at once, as a blow does. */
  void strike(double amount) {
    loudness += amount;
  }

  /**
   * Adds the next stretch of the tone to some samples.
   *
   * @param turn the tone's phase advance in one sample [rad]
   * @param target the loudness that is approached
   * @param kept the share of the way there that is left after each sample
   */
  void play(double turn, double target, double kept, double[] samples, int from, int to) {
    if (loudness < SILENT && target < SILENT) {
      return;
    }
    double turnCos = Math.cos(turn);
    double turnSin = Math.sin(turn);
    for (int i = from; i < to; i++) {
      double next = cos * turnCos - sin * turnSin;
      sin = sin * turnCos + cos * turnSin;
      cos = next;
      loudness = target + (loudness - target) * kept;
      samples[i] += loudness * sin;
    }
  }
}
