package prehend.experiments.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import prehend.core.io.InputException;
import prehend.experiments.internal.work.Cluster;
import prehend.experiments.internal.work.Threads;
import prehend.experiments.internal.work.Workers;

/** The options that say who does parallel work, as a mixin. */
final class WorkersOption {
  private static final int MOST_JOBS = 1024;

  @Option(names = "--jobs", paramLabel = "J", description = "Threads (default: one a core).")
  @Nullable Integer jobs;

  @Option(
      names = "--spark",
      paramLabel = "URL",
      description = "Work on Apache Spark instead: spark://HOST:PORT or local[THREADS].")
  @Nullable String spark;

  boolean asksForSeveral() {
    return spark != null || (jobs != null && jobs != 1);
  }

  Workers open(Console console) {
    if (spark != null) {
      if (jobs != null) {
        console.warn("--jobs has no effect with --spark, which uses every core that it is offered");
      }
      return Cluster.find().connect(spark, console::warn);
    }
    if (jobs == null) {
      return Threads.forThisMachine();
    }
    if (jobs < 1 || jobs > MOST_JOBS) {
      throw new InputException("--jobs cannot be " + jobs, "Give a number from 1 to " + MOST_JOBS);
    }
    return new Threads(jobs);
  }
}
