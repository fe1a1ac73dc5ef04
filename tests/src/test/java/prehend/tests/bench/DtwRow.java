package prehend.tests.bench;

import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import prehend.learning.series.Dtw;

/** The warping distance of two series, against a plain loop in C. */
public class DtwRow extends Timed implements Row {
  private static final int CHANNELS = 15;

  private double[][] first;
  private double[][] second;

  @Setup
  public void draw() {
    first = Waves.of(CHANNELS, 2000 * scale, 0.1, 1);
    second = Waves.of(CHANNELS, 2000 * scale, 0.1, 2);
  }

  @Benchmark
  public double run() {
    return Dtw.distance(first, second);
  }

  @Override
  public Heading heading() {
    return new Heading("dtw", "2,000 × 2,000 samples of 15 channels", "A plain C loop", 1);
  }

  @Override
  public Result measure() {
    draw();
    double[] ours = {run()};
    Numbers input =
        new Numbers().add(CHANNELS).list(Waves.bySample(first)).list(Waves.bySample(second));
    List<Peer.Run> runs =
        Stream.of("-march=x86-64", "-march=native").map(target -> loop(input, target)).toList();
    Peer.Run peer = Peer.fastest(runs, run -> run.gap(ours) < 1e-10);
    return new Result(
        Jmh.seconds(DtwRow.class, "run"),
        peer.seconds(),
        peer.setting(),
        "the distance within " + Markdown.error(peer.gap(ours)));
  }

  private static Peer.Run loop(Numbers input, String target) {
    return Peer.compiled("dtw", target, "-xc", Peer.source("cpp/dtw.c"))
        .runs(input, "gcc -O3 " + target)
        .get(0);
  }
}
