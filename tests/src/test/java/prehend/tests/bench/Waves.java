package prehend.tests.bench;

import java.util.SplittableRandom;

/** Series like a demonstration's: each channel is a slow wave of its own, with noise. */
final class Waves {
  private Waves() {}

  /** One array for each channel. The seed varies the pace and the noise, but not the waves. */
  static double[][] of(int channels, int samples, double noise, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double haste = random.nextDouble(-0.1, 0.1);
    double[][] series = new double[channels][samples];
    for (int i = 0; i < samples; i++) {
      double phase = (double) i / samples + haste * Math.sin(Math.PI * i / samples);
      for (int c = 0; c < channels; c++) {
        series[c][i] = Math.sin((2 + c) * phase + c) + noise * random.nextGaussian();
      }
    }
    return series;
  }

  /** One array for each sample. */
  static double[][] bySample(double[][] series) {
    double[][] samples = new double[series[0].length][series.length];
    for (int i = 0; i < samples.length; i++) {
      for (int c = 0; c < series.length; c++) {
        samples[i][c] = series[c][i];
      }
    }
    return samples;
  }
}
