package prehend.sim;

import prehend.core.internal.Require;

/** Keeps a rate on a clock that moves in steps, without drift. At rate 0 it never ticks. */
final class Metronome {
  private static final double ROUNDING = 1e-6;

  private final double rate;
  private long last = -1;

  Metronome(double rate) {
    Require.notNegative("a rate", rate);
    this.rate = rate;
  }

  /** Whether a tick has fallen due since the last call. */
  boolean ticks(double time) {
    long previous = last;
    last = (long) (time * rate + ROUNDING);
    return rate > 0 && last > previous;
  }
}
