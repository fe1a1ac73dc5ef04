package prehend.experiments.cli;

import picocli.CommandLine.Option;
import prehend.core.io.InputException;
import prehend.experiments.internal.trial.Watchdog;

/** The {@code --hang-after} option, as a mixin. */
final class PatienceOption {
  @Option(
      names = "--hang-after",
      paramLabel = "SECONDS",
      description = "Fail a trial whose robot clock stands still this long (default 120).")
  double seconds = Watchdog.DEFAULT_PATIENCE;

  double seconds() {
    if (Double.isNaN(seconds) || seconds <= 0) {
      throw new InputException("--hang-after cannot be " + seconds, "Give a time above 0");
    }
    return seconds;
  }
}
