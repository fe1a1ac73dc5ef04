package prehend.core.sensor;

import prehend.core.robot.Observation;
import prehend.core.robot.Sensor;

/**
 * A SynTouch BioTac fingertip. A reading is one frame of 10 ms, in counts of 12 bits: the 19
 * electrodes, which fall where the skin is pressed in, and then 22 samples of vibration.
 *
 * @param link whose origin is the centre of the tip; x points to the tip and the pad faces −z
 */
public record BioTac(String name, String link) implements Sensor {
  public static final int ELECTRODES = 19;
  public static final int VIBRATION_SAMPLES = 22;

  private static final double FRAME_RATE = 100;

  @Override
  public int size() {
    return ELECTRODES + VIBRATION_SAMPLES;
  }

  @Override
  public double rate() {
    return FRAME_RATE;
  }

  /** The frame's vibration as one number: ln(1 + its root mean square about its mean). */
  public double vibration(Observation observation) {
    double[] values = observation.reading(this).values();
    double sum = 0;
    double squares = 0;
    for (int i = ELECTRODES; i < values.length; i++) {
      sum += values[i];
      squares += values[i] * values[i];
    }
    double variance = (squares - sum * sum / VIBRATION_SAMPLES) / VIBRATION_SAMPLES;
    return Math.log1p(Math.sqrt(Math.max(0, variance)));
  }
}
