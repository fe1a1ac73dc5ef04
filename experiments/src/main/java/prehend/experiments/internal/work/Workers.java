package prehend.experiments.internal.work;

/** Whatever does a job's pieces. */
public interface Workers extends AutoCloseable {
  /** Does the pieces and hands over each result once, in any order, on the calling thread. */
  void run(Job job, int[] pieces, Results results);

  @Override
  void close();

  /** Takes results as they come. If it throws, the job stops. */
  @FunctionalInterface
  interface Results {
    void accept(int piece, String result);
  }
}
