package prehend.experiments.internal.spark;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import prehend.core.robot.RobotFault;
import prehend.experiments.internal.work.Job;
import prehend.experiments.internal.work.Workers;
import scala.Function1;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Makes each piece a Spark task. Spark runs a lost task again and reports each task once, as it
 * ends, so no result waits for the others and none comes twice.
 */
final class SparkWorkers implements Workers {
  private static final int POLL_MILLIS = 200;
  private static final int POLLS_BEFORE_WARNING = 150;

  private final JavaSparkContext spark;
  private final Consumer<String> warnings;

  SparkWorkers(JavaSparkContext spark, Consumer<String> warnings) {
    this.spark = spark;
    this.warnings = warnings;
  }

  @Override
  public void run(Job job, int[] pieces, Results results) {
    BlockingQueue<Done> finished = new LinkedBlockingQueue<>();
    SimpleFutureAction<BoxedUnit> running = submit(job, pieces, finished);
    try {
      for (int done = 0; done < pieces.length; done++) {
        Done next = await(finished, running);
        results.accept(next.piece, next.result);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the work was interrupted");
    }
  }

  @Override
  public void close() {
    spark.stop();
  }

  private SimpleFutureAction<BoxedUnit> submit(
      Job job, int[] pieces, BlockingQueue<Done> finished) {
    Broadcast<Shipment> shipment = spark.broadcast(new Shipment(job));
    JavaRDD<Integer> tasks =
        spark.parallelize(IntStream.of(pieces).boxed().toList(), pieces.length);
    List<Object> all = IntStream.range(0, pieces.length).<Object>mapToObj(i -> i).toList();
    return spark
        .sc()
        .submitJob(
            tasks.rdd(),
            new OnExecutor(shipment),
            CollectionConverters.asScala(all).toSeq(),
            (task, result) -> {
              finished.add(new Done(pieces[(Integer) task], result));
              return BoxedUnit.UNIT;
            },
            () -> BoxedUnit.UNIT);
  }

  private Done await(BlockingQueue<Done> finished, SimpleFutureAction<BoxedUnit> running)
      throws InterruptedException {
    for (int polls = 1; ; polls++) {
      boolean over = running.isCompleted();
      Done next = finished.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (next != null) {
        return next;
      }
      if (over) {
        String cause = String.valueOf(running.value().get().failed().get().getMessage());
        throw new RobotFault("Spark gave up: " + cause.lines().findFirst().orElse(""));
      }
      // The driver counts as an executor.
      if (polls == POLLS_BEFORE_WARNING
          && !spark.isLocal()
          && spark.sc().statusTracker().getExecutorInfos().length <= 1) {
        warnings.accept("waiting for the cluster: it has no worker with a free core and 1 GB");
      }
    }
  }

  private record Done(int piece, String result) {}

  private record OnExecutor(Broadcast<Shipment> shipment)
      implements Function1<Iterator<Integer>, String>, Serializable {
    @Override
    public String apply(Iterator<Integer> piece) {
      return shipment.value().worker().apply(piece.next());
    }
  }
}
