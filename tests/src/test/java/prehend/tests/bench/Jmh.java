package prehend.tests.bench;

import java.util.Map;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one benchmark in a JVM of its own, which has the flags of this one. */
final class Jmh {
  private Jmh() {}

  static double seconds(Class<?> benchmarks, String method) {
    return seconds(benchmarks, method, Map.of());
  }

  /** The time for one operation, in the quickest of the measured iterations. */
  static double seconds(Class<?> benchmarks, String method, Map<String, String> parameters) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmarks.getCanonicalName() + "." + method) + "$")
            .mode(Mode.AverageTime)
            .forks(1)
            .addProfiler(CpuTime.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach(options::param);
    try {
      RunResult result = new Runner(options.build()).runSingle();
      return result.getSecondaryResults().get(CpuTime.LABEL).getStatistics().getMin();
    } catch (RunnerException e) {
      throw new IllegalStateException("the benchmark " + method + " failed", e);
    }
  }
}
