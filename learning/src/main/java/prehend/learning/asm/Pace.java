package prehend.learning.asm;

/** Picks the cycles in which a state is recorded or a decision is made. */
final class Pace {
  private static final double ROUNDING = 1e-6;

  private double due;

  void start(double time) {
    due = time + 1 / Asm.RATE;
  }

  boolean ticks(double time) {
    if (time < due - ROUNDING) {
      return false;
    }
    due = Math.max(due + 1 / Asm.RATE, time);
    return true;
  }
}
