package prehend.experiments.trial;

import java.util.Arrays;
import prehend.core.io.InputException;
import prehend.core.robot.RobotFault;

/** Puts whatever was thrown into one line. */
public final class Failures {
  private Failures() {}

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
      return "out of memory: use fewer jobs, or a larger heap with PREHEND_HEAP=4g";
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
