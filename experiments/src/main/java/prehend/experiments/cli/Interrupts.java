package prehend.experiments.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C and SIGTERM into a request to end, so that a command can still give its answer. */
final class Interrupts implements AutoCloseable {
  private static final int SECONDS_TO_END = 10;
  private static final CompletableFuture<Integer> STATUS = new CompletableFuture<>();

  private final Thread hook;

  /** Until this is closed, a signal calls {@code ending}, which must make the command return. */
  Interrupts(Runnable ending) {
    hook =
        new Thread(
            () -> {
              ending.run();
              Runtime.getRuntime()
                  .halt(
                      STATUS
                          .completeOnTimeout(Status.FAILED.code, SECONDS_TO_END, TimeUnit.SECONDS)
                          .join());
            });
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Ends the process with this status, whether or not a signal has come. */
  static void exit(int status) {
    STATUS.complete(status);
    System.exit(status);
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException signalled) {
      // The hook is running, and waits for the exit status.
    }
  }
}
