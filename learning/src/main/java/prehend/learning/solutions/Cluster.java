package prehend.learning.solutions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import prehend.learning.series.Dtw;
import prehend.learning.statistics.GaussianMixture;
import prehend.learning.statistics.MixtureRegression;

/**
 * The demonstrations of one solution, warped onto their medoid, and their mixture (equations 1, 2).
 */
final class Cluster {
  private static final double COMPONENTS_PER_SECOND = 8;
  private static final int FEWEST_COMPONENTS = 20;
  private static final int MOST_COMPONENTS = 120;
  private static final int STEPS_PER_COMPONENT = 5;
  private static final int ITERATIONS = 10;
  private static final double TOLERANCE = 1e-3;

  /** The variance added to time [steps²]; more would flatten the components' slopes. */
  private static final double TIME_RIDGE = 0.01;

  private final List<double[][]> aligned = new ArrayList<>();
  private final double[] ridge;
  private final GaussianMixture mixture;

  Cluster(List<double[][]> members, double[][] medoid, Sensing sensing) {
    int steps = medoid[0].length;
    double[][] target = sensing.standardised(medoid, 1);
    for (double[][] member : members) {
      double[][] warped = Dtw.align(target, sensing.standardised(member, 1)).ontoFirst(member);
      double[][] joint = new double[warped.length + 1][];
      joint[0] = IntStream.range(0, steps).asDoubleStream().toArray();
      System.arraycopy(warped, 0, joint, 1, warped.length);
      aligned.add(joint);
    }
    ridge = new double[sensing.size() + 1];
    Arrays.setAll(
        ridge, d -> d == 0 ? TIME_RIDGE : Math.pow(sensing.channels().get(d - 1).floor(), 2));
    int wanted =
        (int) Math.max(FEWEST_COMPONENTS, steps * sensing.period() * COMPONENTS_PER_SECOND);
    int components =
        Math.max(1, Math.min(Math.min(wanted, MOST_COMPONENTS), steps / STEPS_PER_COMPONENT));
    mixture =
        GaussianMixture.ofBins(aligned, components, ridge)
            .fitted(aligned, ridge, ITERATIONS, TOLERANCE);
  }

  int steps() {
    return aligned.get(0)[0].length;
  }

  MixtureRegression regression() {
    return MixtureRegression.of(mixture);
  }

  /** The regression whose means and covariances have not seen some members. */
  MixtureRegression regressionWithout(List<Integer> left) {
    List<double[][]> rest =
        IntStream.range(0, aligned.size())
            .filter(m -> !left.contains(m))
            .mapToObj(aligned::get)
            .toList();
    return MixtureRegression.of(mixture.fitted(rest, ridge, 1, 0));
  }
}
