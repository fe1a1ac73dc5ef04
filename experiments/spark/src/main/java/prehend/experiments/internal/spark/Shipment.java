package prehend.experiments.internal.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import prehend.experiments.internal.work.FileCopy;
import prehend.experiments.internal.work.Job;

/**
 * A job with the files that it reads. An executor keeps it between tasks, and so loads models once.
 */
final class Shipment implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Job job;
  private final Map<String, Map<String, byte[]>> files = new HashMap<>();
  private transient @Nullable IntFunction<String> worker;

  Shipment(Job job) {
    this.job = job;
    job.files().forEach(path -> files.put(path.toString(), FileCopy.pack(path)));
  }

  synchronized IntFunction<String> worker() {
    if (worker == null) {
      Map<String, FileCopy> copies = new HashMap<>();
      try {
        files.forEach((path, packed) -> copies.put(path, new FileCopy(packed)));
        worker = job.open(path -> Objects.requireNonNull(copies.get(path.toString())).of(path));
      } finally {
        copies.values().forEach(FileCopy::close);
      }
    }
    return worker;
  }
}
