package prehend.hardware;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import prehend.core.robot.RobotFault;

/**
 * Whether a device is alive: when its states arrive, and its first fault, which stays. An open
 * socket proves nothing. The device's threads write it and the control loop reads it.
 */
public final class Pulse {
  private static final int KEPT = 4096;

  private final String device;
  private final double period;
  private final double[] gaps = new double[KEPT];
  private final double[] roundTrips = new double[KEPT];
  private long beats;
  private long trips;
  private long lastBeat;
  private volatile @Nullable String fault;

  /** The device's states should arrive once in each period [s]. */
  public Pulse(String device, double period) {
    this.device = device;
    this.period = period;
  }

  public String device() {
    return device;
  }

  /** Notes that a new state has arrived. */
  public synchronized void beat() {
    long now = System.nanoTime();
    if (beats > 0) {
      gaps[(int) ((beats - 1) % KEPT)] = (now - lastBeat) / 1e9;
    }
    lastBeat = now;
    beats++;
    notifyAll();
  }

  /** Notes how long the device took to answer something [s]. */
  public synchronized void answered(double seconds) {
    roundTrips[(int) (trips++ % KEPT)] = seconds;
  }

  /** Notes a fault, unless there has been one, and returns it for throwing. */
  public synchronized RobotFault fail(String cause) {
    if (fault == null) {
      fault = device + ": " + cause;
    }
    notifyAll();
    return new RobotFault(fault);
  }

  /** Throws the fault, if there has been one. */
  public void check() {
    String known = fault;
    if (known != null) {
      throw new RobotFault(known);
    }
  }

  /** Waits for the first state. */
  public void awaitFirst(double seconds, String whatToCheck) {
    if (awaitBeat(0, System.nanoTime() + (long) (seconds * 1e9)) == 0) {
      throw fail("it sends no state. " + whatToCheck);
    }
  }

  /** The gaps between the latest states [s] at a percentile; NaN if there are none. */
  public synchronized double gap(double percentile) {
    return percentile(gaps, beats - 1, percentile);
  }

  /** The latest times to answer [s] at a percentile; NaN if there are none. */
  public synchronized double roundTrip(double percentile) {
    return percentile(roundTrips, trips, percentile);
  }

  double period() {
    return period;
  }

  /** Throws if the next state is overdue by more than a patience [s]. */
  public synchronized void requireFresh(double patience) {
    check();
    double silence = (System.nanoTime() - lastBeat) / 1e9;
    if (silence > period + patience) {
      throw fail(
          String.format(
              Locale.ROOT,
              "no new state for %.0f ms. Check its cable and the load on this computer",
              1e3 * silence));
    }
  }

  /**
   * Waits until there have been more beats than this, or until a deadline, and returns how many.
   */
  synchronized long awaitBeat(long seen, long deadlineNanos) {
    try {
      while (beats <= seen && fault == null && deadlineNanos - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadlineNanos - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw fail("the program was interrupted");
    }
    check();
    return beats;
  }

  private static double percentile(double[] ring, long count, double percentile) {
    return StatUtils.percentile(
        Arrays.copyOf(ring, (int) Math.max(0, Math.min(count, KEPT))), percentile);
  }
}
