package prehend.experiments.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import prehend.experiments.internal.report.ModelReport;
import prehend.experiments.internal.trial.Failures;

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

  /**
   * The page of a model that has been written. One that went to a device, a pipe or a link gets
   * none.
   */
  static void ofModel(Console console, Path model, UnaryOperator<ModelReport> content) {
    if (Files.isRegularFile(model, LinkOption.NOFOLLOW_LINKS)) {
      attempt(console, () -> content.apply(new ModelReport(model)).write(console::warn));
    }
  }
}
