package prehend.experiments.internal.trial;

import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import prehend.core.io.InputException;
import prehend.core.robot.RobotFault;

/** Puts whatever was thrown into one line. */
public final class Failures {
  /** The reason of a trial that ran out of memory. */
  public static final String OUT_OF_MEMORY =
      "out of memory: allow a larger heap, as with PREHEND_HEAP=4g";

  private Failures() {}

  /** What another thread threw, to be thrown again. */
  public static RuntimeException unwrap(ExecutionException wrapped) {
    if (wrapped.getCause() instanceof Error error) {
      throw error;
    }
    return wrapped.getCause() instanceof RuntimeException cause
        ? cause
        : new IllegalStateException(wrapped);
  }

  /** The message of an error that was written for users. */
  public static String message(Throwable error) {
    return String.valueOf(error.getMessage());
  }

  /** Any error. A bug is named with its place; {@code PREHEND_DEBUG=1} prints its trace too. */
  public static String describe(Throwable error) {
    if (System.getenv("PREHEND_DEBUG") != null) {
      error.printStackTrace(System.err);
    }
    if (error instanceof RobotFault || error instanceof InputException) {
      return message(error);
    }
    if (error instanceof OutOfMemoryError) {
      return OUT_OF_MEMORY;
    }
    // No place for an overflow: where the stack runs out differs from run to run.
    if (error instanceof StackOverflowError) {
      return "internal error: endless recursion";
    }
    String place =
        Arrays.stream(error.getStackTrace())
            .filter(frame -> frame.getModuleName() == null)
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
            .orElse("");
    String detail = error.getMessage() == null ? "" : ": " + error.getMessage();
    return "internal error: " + error.getClass().getSimpleName() + detail + place;
  }
}
