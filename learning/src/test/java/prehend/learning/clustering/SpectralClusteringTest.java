package prehend.learning.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import prehend.core.Seeds;
import prehend.core.io.InputException;

class SpectralClusteringTest {
  private static int[] cluster(List<double[]> points) {
    return SpectralClustering.of(points, MathArrays::distance, 20, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 8})
  void findsHowManyBlobsThereAreWhateverTheirSizes(int blobs) {
    RandomGenerator random = Seeds.stream(blobs, "blobs");
    List<double[]> points = new ArrayList<>();
    List<Integer> truth = new ArrayList<>();
    for (int blob = 0; blob < blobs; blob++) {
      for (int i = blob == 0 ? 60 : random.nextInt(1, 12); i > 0; i--) {
        points.add(new double[] {random.nextGaussian(6 * blob, 0.3), random.nextGaussian(0, 0.3)});
        truth.add(blob);
      }
    }
    assertThat(Arrays.stream(cluster(points)).boxed()).containsExactlyElementsOf(truth);
  }

  @Test
  void duplicatesAndLonePointsAreClusters() {
    double[] here = {0};
    double[] there = {50};
    assertThat(cluster(List.of())).isEmpty();
    assertThat(cluster(List.of(here))).containsExactly(0);
    assertThat(cluster(List.of(here, here, here))).containsExactly(0, 0, 0);
    assertThat(cluster(List.of(here, there))).containsExactly(0, 1);
    assertThat(cluster(List.of(there, here, there, here))).containsExactly(0, 1, 0, 1);
  }

  @Test
  void tooManyPointsAreRefused() {
    List<double[]> points = Collections.nCopies(SpectralClustering.MOST_POINTS + 1, new double[1]);
    assertThatThrownBy(() -> cluster(points)).isInstanceOf(InputException.class);
  }
}
