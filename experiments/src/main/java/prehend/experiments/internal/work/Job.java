package prehend.experiments.internal.work;

import java.io.Serializable;
import java.util.function.IntFunction;

/** Numbered, independent pieces of work, described so that another machine can do them. */
public interface Job extends Serializable {
  /**
   * Prepares the work in this process. The answer does one piece and returns its result as text;
   * several threads may call it at once.
   */
  IntFunction<String> open();

  /** The same job with the contents of the files that it reads, for a machine that lacks them. */
  default Job withFiles() {
    return this;
  }
}
