package prehend.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;

/**
 * Slots of time that all traces of a page share. A slot starts as one period, and doubles whenever
 * the page would grow too large: a long run loses detail, but no peak.
 */
final class TimeGrid {
  /** Over all traces. This bounds the page's size and the time that it takes to open. */
  static final int MOST_VALUES = 1_000_000;

  private static final int MOST_SLOTS = 1 << 15;

  /** A signal that is silent for longer has a gap [s]. */
  private static final double LONGEST_HOLD = 0.11;

  private final double period;
  private final List<Trace> traces = new ArrayList<>();
  private double start = Double.NaN;
  private int doublings;
  private long cycle;

  TimeGrid(double period) {
    this.period = period;
  }

  Trace newTrace() {
    Trace trace = new Trace();
    traces.add(trace);
    return trace;
  }

  /** Moves on to a time [s]. The first is the grid's start, and it never moves back. */
  void advanceTo(double time) {
    if (!Double.isFinite(time)) {
      return;
    }
    if (Double.isNaN(start)) {
      start = time;
    }
    cycle = Math.max(cycle, Math.round((time - start) / period));
    long valuesPerSlot = (isExact() ? 1L : 2L) * Math.max(1, traces.size());
    while (cycle >> doublings >= Math.min(MOST_SLOTS, 1 + MOST_VALUES / valuesPerSlot)) {
      doublings++;
      traces.forEach(Trace::halve);
      valuesPerSlot = 2L * Math.max(1, traces.size());
    }
  }

  /** Gives a trace a value at the present time. */
  void add(Trace trace, double value) {
    trace.add(slots() - 1, value, (int) Math.max(2, LONGEST_HOLD / step()));
  }

  /** Whether each slot is one period. */
  boolean isExact() {
    return doublings == 0;
  }

  int slots() {
    return (int) (cycle >> doublings) + 1;
  }

  /** The length of a slot [s]. */
  double step() {
    return Math.scalb(period, doublings);
  }

  double start() {
    return Double.isNaN(start) ? 0 : start;
  }

  double end() {
    return start() + cycle * period;
  }
}
