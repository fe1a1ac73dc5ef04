package prehend.hardware.internal;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import prehend.core.robot.RobotFault;
import prehend.hardware.Pulse;

/** Background threads and waits on the monotonic clock. */
public final class Threads {
  private static final double POLL = 0.002;

  private Threads() {}

  /** Starts a thread that does not keep the process alive. */
  public static void start(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
  }

  /** Repeats an exchange on a thread of its own, until it fails, which is the device's fault. */
  public static void repeat(Pulse pulse, Exchange exchange) {
    start(
        pulse.device(),
        () -> {
          try {
            while (!Thread.interrupted()) {
              exchange.run();
            }
          } catch (IOException | RuntimeException e) {
            pulse.fail(describe(e));
          }
        });
  }

  /** Why a link failed, for a user. */
  public static String describe(Exception error) {
    if (error instanceof SocketTimeoutException) {
      return "it does not answer. Check that it is switched on and that the port is the right one";
    }
    boolean explained = error instanceof Garbled || error instanceof RobotFault;
    return explained
        ? String.valueOf(error.getMessage())
        : "the link was lost (" + error.getMessage() + "). Check its cable and power";
  }

  public static void sleep(double seconds) {
    sleepUntil(System.nanoTime() + (long) (seconds * 1e9));
  }

  public static void sleepUntil(long nanos) {
    while (nanos - System.nanoTime() > 0 && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(nanos - System.nanoTime());
    }
  }

  /** Whether a condition came true within a time [s]. */
  public static boolean await(double seconds, BooleanSupplier condition) {
    long deadline = System.nanoTime() + (long) (seconds * 1e9);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        return false;
      }
      sleep(POLL);
    }
    return true;
  }

  /** One round of talking to a device. */
  @FunctionalInterface
  public interface Exchange {
    void run() throws IOException;
  }
}
