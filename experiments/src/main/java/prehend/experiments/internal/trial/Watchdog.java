package prehend.experiments.internal.trial;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import prehend.core.skill.Journal;
import prehend.experiments.internal.format.Numbers;

/**
 * Ends a trial that hangs. The control loop makes the robot's clock advance and limits it, so a
 * trial hangs only if that clock stands still.
 */
public final class Watchdog {
  /** How long the robot's clock may stand still, unless the user says otherwise [s]. */
  public static final double DEFAULT_PATIENCE = 120;

  private static final long TICK_MILLIS = 100;
  private static final long GRACE_MILLIS = 500;

  private Watchdog() {}

  /**
   * Does some work of a trial on another thread and returns its result, or nothing if it hung for
   * this long [s]; {@link Trial#failure} then says so.
   */
  public static <T> Optional<T> guard(Trial trial, double patience, Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(task, "trial");
    thread.setDaemon(true);
    thread.start();
    try {
      if (endsInTime(thread, trial, patience)) {
        return Optional.of(task.get());
      }
      trial.abandon("hung: the robot's clock stood still for " + Numbers.brief(patience) + " s");
      thread.interrupt();
      thread.join(GRACE_MILLIS);
      kill(thread);
      thread.join(GRACE_MILLIS);
      return Optional.empty();
    } catch (ExecutionException e) {
      throw Failures.unwrap(e);
    } catch (InterruptedException e) {
      trial.abandon("interrupted");
      kill(thread);
      Thread.currentThread().interrupt();
      throw new CancellationException("the trial was interrupted");
    }
  }

  /** Counts ticks and not the wall clock, which also runs while the process is suspended. */
  private static boolean endsInTime(Thread thread, Trial trial, double patience)
      throws InterruptedException {
    Journal journal = trial.journal();
    double clock = journal.time();
    long stillMillis = 0;
    while (thread.isAlive() && stillMillis < patience * 1000) {
      thread.join(TICK_MILLIS);
      stillMillis = journal.time() == clock && !trial.isExcused() ? stillMillis + TICK_MILLIS : 0;
      clock = journal.time();
    }
    return !thread.isAlive();
  }

  /** Safe here, because trials share only what is immutable. */
  @SuppressWarnings({"deprecation", "removal"})
  private static void kill(Thread thread) {
    try {
      thread.stop();
    } catch (UnsupportedOperationException sinceJava20) {
      thread.interrupt();
    }
  }
}
