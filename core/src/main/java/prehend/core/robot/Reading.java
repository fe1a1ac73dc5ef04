package prehend.core.robot;

import java.util.Arrays;

/** A sensor's latest values. Until the first arrive, they and their time are NaN. */
public final class Reading {
  private final double[] values;
  private double time = Double.NaN;
  private long count;

  Reading(int size) {
    values = new double[size];
    Arrays.fill(values, Double.NaN);
  }

  /** When the values were measured [s]; a delayed sensor lags the observation's time. */
  public double time() {
    return time;
  }

  /** How many readings have arrived. It tells a new reading from a repeated one. */
  public long count() {
    return count;
  }

  /** A view that the next reading overwrites. Do not change it. */
  public double[] values() {
    return values;
  }

  /** For robots: stores a copy of new values. */
  public void update(double measuredAt, double[] newValues) {
    System.arraycopy(newValues, 0, values, 0, values.length);
    time = measuredAt;
    count++;
  }

  /** For replays: the same, with the count that the logged reading had. */
  public void restore(double measuredAt, double[] newValues, long loggedCount) {
    update(measuredAt, newValues);
    count = loggedCount;
  }
}
