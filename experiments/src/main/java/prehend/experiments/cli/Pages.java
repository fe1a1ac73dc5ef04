package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import prehend.experiments.trial.Failures;

/** Writes a page after a command's real work, whose result must not be lost for a page's sake. */
final class Pages {
  private Pages() {}

  /** Says where the page went, or warns that there is none. */
  static void attempt(Console console, Supplier<Path> writer) {
    try {
      console.say("Report: " + writer.get());
    } catch (RuntimeException | LinkageError e) {
      console.warn("there is no report: " + Failures.describe(e));
    }
  }
}
