package prehend.hardware;

import prehend.hardware.internal.Threads;

/**
 * Says when the next cycle starts. It follows the first device where that sends one state a cycle,
 * so that the two clocks cannot drift apart, and otherwise sleeps to absolute deadlines.
 */
final class Pacer {
  private static final double SAME_PERIOD = 0.01;

  private final Pulse leader;
  private final boolean follows;
  private final long period;
  private final long patience;
  private long seen;
  private long deadline;

  Pacer(Pulse leader, double period, double patience) {
    this.leader = leader;
    this.period = (long) (period * 1e9);
    this.patience = (long) (patience * 1e9);
    follows = Math.abs(leader.period() / period - 1) < SAME_PERIOD;
  }

  /** Takes the present for the start of a cycle. */
  void restart() {
    deadline = System.nanoTime();
    seen = leader.awaitBeat(0, deadline);
  }

  void awaitNext() {
    if (follows) {
      seen = leader.awaitBeat(seen, System.nanoTime() + period + patience);
    } else {
      // A cycle that is lost stays lost: catching up would speed the motion.
      deadline = Math.max(deadline + period, System.nanoTime());
      Threads.sleepUntil(deadline);
    }
  }
}
