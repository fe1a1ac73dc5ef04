package prehend.core;

/** Hears how far long work has come. It may be called from several threads. */
@FunctionalInterface
public interface Progress {
  /** Tells nobody. */
  Progress NONE = (done, total) -> {};

  void report(long done, long total);
}
