package prehend.perception.audio;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * Mel-frequency cepstral coefficients (Davis and Mermelstein 1980): a Hamming window, the power
 * spectrum, triangular filters that are evenly spaced in mel up to half the sample rate, the
 * natural logarithm, and an orthonormal DCT-II. Coefficient 0 is the loudness. One per thread.
 */
public final class Mfcc {
  /** The number of filters, and so the most coefficients. */
  public static final int BANDS = 20;

  /** Keeps the logarithm of silence finite. */
  private static final double LEAST_ENERGY = 1e-10;

  private final double[] window;
  private final double[][] spectrum;
  private final double[] power;
  private final double[][] filters;
  private final double[][] cosines;

  /** For frames of some samples, which are padded with zeros to a power of two. */
  public Mfcc(int samples, double sampleRate, int coefficients) {
    if (samples < 2 || !(sampleRate > 0) || coefficients < 1 || coefficients > BANDS) {
      throw new IllegalArgumentException(
          "MFCCs need two samples, a sample rate > 0 and 1 to " + BANDS + " coefficients");
    }
    window = new double[samples];
    Arrays.setAll(window, i -> 0.54 - 0.46 * Math.cos(2 * Math.PI * i / (samples - 1)));
    int padded = Integer.highestOneBit(2 * samples - 1);
    spectrum = new double[2][padded];
    power = new double[padded / 2 + 1];
    filters = new double[BANDS][power.length];
    cosines = new double[BANDS][coefficients];
    for (int band = 0; band < BANDS; band++) {
      double low = edge(band, sampleRate);
      double middle = edge(band + 1, sampleRate);
      double high = edge(band + 2, sampleRate);
      for (int bin = 0; bin < power.length; bin++) {
        double hertz = bin * sampleRate / padded;
        double weight = Math.min((hertz - low) / (middle - low), (high - hertz) / (high - middle));
        filters[band][bin] = Math.max(0, weight);
      }
      for (int k = 0; k < coefficients; k++) {
        double scale = Math.sqrt((k == 0 ? 1.0 : 2.0) / BANDS);
        cosines[band][k] = scale * Math.cos(Math.PI * k * (band + 0.5) / BANDS);
      }
    }
  }

  /**
   * Overwrites the coefficients with those of one frame. Where the frames of several channels
   * follow each other in {@code samples}, their power spectra are averaged.
   */
  public void compute(double[] samples, double[] coefficients) {
    int channels = samples.length / window.length;
    if (channels == 0 || samples.length % window.length != 0) {
      throw new IllegalArgumentException(
          samples.length + " samples are no whole frames of " + window.length);
    }
    Arrays.fill(power, 0);
    for (int channel = 0; channel < channels; channel++) {
      Arrays.fill(spectrum[0], 0);
      Arrays.fill(spectrum[1], 0);
      for (int i = 0; i < window.length; i++) {
        spectrum[0][i] = window[i] * samples[channel * window.length + i];
      }
      FastFourierTransformer.transformInPlace(
          spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
      for (int bin = 0; bin < power.length; bin++) {
        power[bin] += spectrum[0][bin] * spectrum[0][bin] + spectrum[1][bin] * spectrum[1][bin];
      }
    }
    Arrays.fill(coefficients, 0);
    for (int band = 0; band < BANDS; band++) {
      double energy = 0;
      for (int bin = 0; bin < power.length; bin++) {
        energy += filters[band][bin] * power[bin];
      }
      double level = Math.log(Math.max(energy / channels, LEAST_ENERGY));
      for (int k = 0; k < cosines[band].length; k++) {
        coefficients[k] += cosines[band][k] * level;
      }
    }
  }

  /** Where filter i starts, i - 1 peaks and i - 2 ends [Hz]. */
  private static double edge(int i, double sampleRate) {
    return 700 * (Math.pow(1 + sampleRate / 2 / 700, i / (BANDS + 1.0)) - 1);
  }
}
