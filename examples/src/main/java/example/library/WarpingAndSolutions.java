package example.library;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import prehend.core.Seeds;
import prehend.core.recording.Recording;
import prehend.learning.series.Dtw;
import prehend.learning.solutions.Finding;
import prehend.learning.solutions.SolutionLearner;
import prehend.learning.solutions.SolutionPool;
import prehend.learning.statistics.GaussianMixture;
import prehend.learning.statistics.MixtureRegression;

/** Time warping, mixture regression, and the solutions that are learned with both. */
public final class WarpingAndSolutions {
  public static void main(String[] args) {
    // A series is one array for each channel, as Recording.columns() gives it.
    double[][] early = {{0, 1, 2, 2, 2}};
    double[][] late = {{0, 0, 0, 1, 2}};
    Print.line("warped distance: %.1f", Dtw.align(early, late).distance());

    double[] x = IntStream.rangeClosed(0, 100).mapToDouble(i -> i / 50.0).toArray();
    double[][] parabola = {x, Arrays.stream(x).map(value -> value * value).toArray()};
    List<double[][]> data = List.<double[][]>of(parabola);
    double[] ridge = {1e-6, 1e-6};
    GaussianMixture mixture = GaussianMixture.ofBins(data, 6, ridge).fitted(data, ridge, 50, 1e-6);
    double[] mean = new double[1];
    MixtureRegression.of(mixture).predict(1.1, mean, new double[1][1]);
    Print.line("1.1 squared is about %.1f", mean[0]);

    // Nobody says which demonstrations lifted a light carton and which a heavy one.
    List<Recording> demos = IntStream.range(0, 8).mapToObj(i -> lift(i, 2 + 8 * (i % 2))).toList();
    SolutionPool pool = SolutionLearner.learn(demos);
    Print.line("solutions: %d", pool.solutions().size());
    for (int weight : new int[] {10, 30}) {
      Finding finding = pool.check(lift(100, weight));
      Print.line(
          "%d N: %s", weight, finding.anomaly().map(Finding.Deviation::modality).orElse("usual"));
    }
  }

  /** The wrist's force while a weight [N] is lifted, each time at another pace. */
  private static Recording lift(int number, double weight) {
    RandomGenerator random = Seeds.stream(number, "lift");
    Recording.Builder recording = Recording.builder("lift " + number, List.of("z", "fz"));
    int samples = random.nextInt(180, 220);
    for (int i = 0; i < samples; i++) {
      double way = (1 - Math.cos(Math.PI * i / samples)) / 2;
      double force = -weight * Math.min(1, 4 * way) + 0.1 * random.nextGaussian();
      recording.add(i / 100.0, 0.2 * way + 0.001 * random.nextGaussian(), force);
    }
    return recording.build();
  }
}
