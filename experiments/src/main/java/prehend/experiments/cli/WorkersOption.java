package prehend.experiments.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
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
    return jobs == null
        ? Threads.forThisMachine()
        : new Threads(Counts.require("--jobs", jobs, MOST_JOBS));
  }
}
