package prehend.tests.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import prehend.core.internal.log.RunLog;
import prehend.experiments.internal.logs.RunFolder;
import prehend.experiments.internal.logs.RunHeader;
import prehend.experiments.internal.trial.Provenance;
import prehend.experiments.internal.trial.Setup;
import prehend.experiments.internal.trial.Task;
import prehend.experiments.internal.trial.Trial;

/** How much longer a trial's own thread works when the trial is logged. */
final class LogCost {
  private static final int FEWEST_PAIRS = 4;
  private static final double LEAST_SECONDS = 8;

  private LogCost() {}

  /** Runs one seed with and without a log in turn, and compares the quickest of each. */
  static double share(Task task) {
    RunHeader header = new RunHeader(Setup.of(task, Task.SIMULATED), 1, Provenance.current());
    double plain = Double.MAX_VALUE;
    double logged = Double.MAX_VALUE;
    double end = CpuTime.now() + LEAST_SECONDS;
    try {
      Path folder = Files.createTempDirectory("prehend-log");
      for (int pair = 0; pair < FEWEST_PAIRS || CpuTime.now() < end; pair++) {
        plain = Math.min(plain, seconds(() -> new Trial(task, 1).simulate(Task.SIMULATED)));
        logged = Math.min(logged, seconds(() -> runLogged(task, header, folder)));
        Files.delete(folder.resolve(RunLog.FILE));
      }
      delete(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return logged / plain - 1;
  }

  private static void runLogged(Task task, RunHeader header, Path path) {
    Trial trial = new Trial(task, 1);
    try (RunFolder folder = new RunFolder(path)) {
      folder.record(trial, header);
      folder.finish(trial.simulate(Task.SIMULATED));
    }
  }

  private static double seconds(Runnable work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    return 1e-9 * (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> left = Files.list(folder)) {
      for (Path file : left.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
