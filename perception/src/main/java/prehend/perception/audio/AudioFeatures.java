package prehend.perception.audio;

import java.util.Arrays;
import prehend.core.robot.Observation;
import prehend.core.robot.Reading;
import prehend.core.sensor.Microphones;

/** The lowest {@link Mfcc MFCCs} of what some microphones hear together. */
public final class AudioFeatures {
  private final Microphones microphones;
  private final Mfcc mfcc;
  private final double[] samples;
  private final double[] coefficients;
  private long lastCount;

  public AudioFeatures(Microphones microphones, int count) {
    this.microphones = microphones;
    mfcc = new Mfcc(microphones.samples(), microphones.sampleRate(), count);
    samples = new double[microphones.size()];
    coefficients = new double[count];
    Arrays.fill(coefficients, Double.NaN);
  }

  /** Those of the latest reading, as a view that the next overwrites; NaN until there is one. */
  public double[] update(Observation observation) {
    Reading reading = observation.reading(microphones);
    if (reading.count() != lastCount) {
      lastCount = reading.count();
      for (int i = 0; i < samples.length; i++) {
        samples[i] = reading.values()[i] / Microphones.FULL_SCALE;
      }
      mfcc.compute(samples, coefficients);
    }
    return coefficients;
  }
}
