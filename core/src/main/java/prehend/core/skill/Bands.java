package prehend.core.skill;

import java.util.Arrays;
import java.util.List;

/**
 * What a monitor saw and what it expected at one check, channel by channel. The arrays are views
 * that the monitor overwrites.
 *
 * @param values as the monitor judges them, after any filter
 * @param means NaN where nothing is expected
 * @param deviations standard deviations
 */
public record Bands(List<String> channels, double[] values, double[] means, double[] deviations) {
  public Bands {
    int size = channels.size();
    if (values.length != size || means.length != size || deviations.length != size) {
      throw new IllegalArgumentException("each of " + size + " channels needs one of each number");
    }
  }

  /** Bands for a monitor to fill in; until then, all is NaN. */
  public static Bands of(List<String> channels) {
    double[] unknown = new double[channels.size()];
    Arrays.fill(unknown, Double.NaN);
    return new Bands(List.copyOf(channels), unknown, unknown.clone(), unknown.clone());
  }
}
