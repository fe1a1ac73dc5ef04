package prehend.experiments.internal.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import prehend.experiments.internal.trial.Failures;

/** Workers in this process. */
public record Threads(int count) implements Workers {
  /** The heap that a trial is allowed when the number of threads is left to us [bytes]. */
  private static final long HEAP_PER_THREAD = 100L << 20;

  /** One thread a core, as far as the heap allows. */
  public static Threads forThisMachine() {
    Runtime runtime = Runtime.getRuntime();
    long affordable = Math.max(1, runtime.maxMemory() / HEAP_PER_THREAD);
    return new Threads((int) Math.min(runtime.availableProcessors(), affordable));
  }

  @Override
  public void run(Job job, int[] pieces, Results results) {
    IntFunction<String> worker = job.open();
    ExecutorService pool = Executors.newFixedThreadPool(count);
    CompletionService<Done> finished = new ExecutorCompletionService<>(pool);
    try {
      int started = 0;
      for (int done = 0; done < pieces.length; done++) {
        // A short queue keeps every thread busy and the memory flat.
        for (; started < pieces.length && started - done < 2 * count; started++) {
          int piece = pieces[started];
          finished.submit(() -> new Done(piece, worker.apply(piece)));
        }
        Done next = finished.take().get();
        results.accept(next.piece, next.result);
      }
    } catch (ExecutionException e) {
      throw Failures.unwrap(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the work was interrupted");
    } finally {
      pool.shutdownNow();
    }
  }

  @Override
  public void close() {}

  private record Done(int piece, String result) {}
}
