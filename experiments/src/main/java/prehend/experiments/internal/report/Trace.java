package prehend.experiments.internal.report;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;

/** The least and the greatest value of a signal in each slot of time; NaN where it had none. */
final class Trace {
  private float[] lows = new float[0];
  private float[] highs = new float[0];
  private int last = -1;
  private float lastValue = Float.NaN;

  /** The value before it lasts until this slot, if that is at most {@code reach} slots away. */
  void add(int slot, double value, int reach) {
    if (slot >= lows.length) {
      lows = padded(lows, 2 * slot + 1);
      highs = padded(highs, 2 * slot + 1);
    }
    for (int between = last + 1; between < slot && slot - last <= reach; between++) {
      widen(between, lastValue);
    }
    last = slot;
    lastValue = Float.isFinite((float) value) ? (float) value : Float.NaN;
    widen(slot, lastValue);
  }

  /** Joins each two slots into one. */
  void halve() {
    float[] oldLows = lows;
    float[] oldHighs = highs;
    lows = padded(new float[0], oldLows.length / 2 + 1);
    highs = lows.clone();
    for (int slot = 0; slot < oldLows.length; slot++) {
      widen(slot / 2, oldLows[slot]);
      widen(slot / 2, oldHighs[slot]);
    }
    last >>= 1;
  }

  /** So many slots as little-endian floats, in base 64. */
  String lows(int slots) {
    return encoded(lows, slots);
  }

  String highs(int slots) {
    return encoded(highs, slots);
  }

  private void widen(int slot, float value) {
    if (Float.isNaN(lows[slot]) || value < lows[slot]) {
      lows[slot] = value;
    }
    if (Float.isNaN(highs[slot]) || value > highs[slot]) {
      highs[slot] = value;
    }
  }

  private static String encoded(float[] values, int slots) {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * slots).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(padded(values, slots));
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  private static float[] padded(float[] values, int length) {
    float[] padded = Arrays.copyOf(values, length);
    Arrays.fill(padded, Math.min(values.length, length), length, Float.NaN);
    return padded;
  }
}
