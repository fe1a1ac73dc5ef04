package prehend.tests.bench;

import java.util.Map;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one benchmark in a JVM of its own, which has the flags of this one. */
final class Jmh {
  private static final double PROBE = 0.2;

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
            .warmupIterations(crowding() * benchmarks.getAnnotation(Warmup.class).iterations())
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

  /** How many busy programs share the core, up to 4. JMH warms up by the wall clock. */
  private static int crowding() {
    long start = System.nanoTime();
    for (double enough = CpuTime.now() + PROBE; CpuTime.now() < enough; ) {
      Thread.onSpinWait();
    }
    return (int) Math.max(1, Math.min(4, Math.round(1e-9 * (System.nanoTime() - start) / PROBE)));
  }
}
