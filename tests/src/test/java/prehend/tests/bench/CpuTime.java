package prehend.tests.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/**
 * The processor time of the whole JVM, collector and compiler included, for each operation. On a
 * quiet core it equals the wall time; on a busy one it stays near that.
 */
public final class CpuTime implements InternalProfiler {
  static final String LABEL = "cpu";

  private double start;

  /** In seconds, to the nearest tick of the system's clock. */
  static double now() {
    return 1e-9
        * ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime();
  }

  @Override
  public String getDescription() {
    return "Processor time for each operation";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    start = now();
  }

  @Override
  public List<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    double seconds = now() - start;
    double each = seconds / result.getMetadata().getAllOps();
    return List.of(new ScalarResult(LABEL, each, "s/op", AggregationPolicy.AVG));
  }
}
