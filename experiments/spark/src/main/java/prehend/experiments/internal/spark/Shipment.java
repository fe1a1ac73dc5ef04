package prehend.experiments.internal.spark;

import java.io.Serializable;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import prehend.experiments.internal.work.Job;

/**
 * A job with the files that it reads. An executor keeps it between tasks, and so loads models once.
 */
final class Shipment implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Job job;
  private transient @Nullable IntFunction<String> worker;

  Shipment(Job job) {
    this.job = job.withFiles();
  }

  synchronized IntFunction<String> worker() {
    if (worker == null) {
      worker = job.open();
    }
    return worker;
  }
}
