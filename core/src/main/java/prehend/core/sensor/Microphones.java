package prehend.core.sensor;

import java.util.List;
import prehend.core.geometry.Vec3;
import prehend.core.robot.Sensor;

/**
 * Microphones at fixed places in the world. A reading holds the sound since the one before as
 * 16-bit samples: all those of the first microphone, then those of the next.
 *
 * @param samples from each microphone in one reading
 */
public record Microphones(String name, List<Vec3> positions, int samples, double rate)
    implements Sensor {
  /** The value of the loudest sample. */
  public static final double FULL_SCALE = Short.MAX_VALUE;

  public Microphones {
    positions = List.copyOf(positions);
    if (positions.isEmpty() || samples < 2 || !(rate > 0)) {
      throw new IllegalArgumentException("microphones need a place, two samples and a rate > 0");
    }
  }

  /** Samples a second. */
  public double sampleRate() {
    return samples * rate;
  }

  @Override
  public int size() {
    return samples * positions.size();
  }
}
