package prehend.tests.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import prehend.learning.statistics.GaussianMixture;

/** Expectation maximisation from the same start, against scikit-learn. */
public class GmmRow extends Timed implements Row {
  private static final int COMPONENTS = 20;
  private static final int DIMENSIONS = 16;
  private static final int ITERATIONS = 50;
  private static final double RIDGE = 1e-6;

  /** So much that components overlap: a sample's share in a distant one would cost us nothing. */
  private static final double NOISE = 0.5;

  private double[][] data;

  @Setup
  public void draw() {
    data = Waves.of(DIMENSIONS, 6000 * scale, NOISE, 1);
  }

  @Benchmark
  public GaussianMixture run() {
    double[] ridge = new double[DIMENSIONS];
    Arrays.fill(ridge, RIDGE);
    List<double[][]> series = List.<double[][]>of(data);
    return GaussianMixture.ofBins(series, COMPONENTS, ridge).fitted(series, ridge, ITERATIONS, 0);
  }

  @Override
  public Heading heading() {
    return new Heading(
        "gmm",
        "EM: 20 components, 16 dimensions, 6,000 samples, 50 iterations",
        "scikit-learn",
        0.5);
  }

  @Override
  public Result measure() {
    draw();
    GaussianMixture fit = run();
    double[] ours =
        Stream.of(
                Stream.of(IntStream.range(0, COMPONENTS).mapToDouble(fit::weight).toArray()),
                IntStream.range(0, COMPONENTS).mapToObj(fit::mean),
                IntStream.range(0, COMPONENTS).mapToObj(fit::covariance).flatMap(Arrays::stream))
            .flatMapToDouble(rows -> rows.flatMapToDouble(Arrays::stream))
            .toArray();
    Numbers input = new Numbers().add(COMPONENTS, DIMENSIONS, ITERATIONS, RIDGE).list(data);
    Peer.Run peer = Peer.python("gmm").fastest(input, run -> run.gap(ours) < 1e-8);
    return new Result(
        Jmh.seconds(GmmRow.class, "run"),
        peer.seconds(),
        peer.setting(),
        "weights, means and covariances within " + Markdown.error(peer.gap(ours)));
  }
}
