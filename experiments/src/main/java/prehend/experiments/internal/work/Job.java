package prehend.experiments.internal.work;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Numbered, independent pieces of work, described so that another machine can do them. */
public interface Job extends Serializable {
  /** The files and folders that the work reads. */
  List<Path> files();

  /**
   * Prepares the work in this process. The answer does one piece and returns its result as text;
   * several threads may call it at once.
   *
   * @param located where each of the {@link #files()} lies on this machine
   */
  IntFunction<String> open(UnaryOperator<Path> located);
}
