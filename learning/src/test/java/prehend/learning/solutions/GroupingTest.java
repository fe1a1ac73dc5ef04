package prehend.learning.solutions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import prehend.learning.clustering.Dendrogram;

class GroupingTest {
  private static final int DIMENSIONS = 8;

  @Test
  void findsTheNumberOfGroupsOfAnySizeAndSpread() {
    Random random = new Random(1);
    int right = 0;
    for (int trial = 0; trial < 300; trial++) {
      List<double[]> points = new ArrayList<>();
      List<List<Integer>> truth = new ArrayList<>();
      for (int group = 0; group <= trial % 4; group++) {
        double spread = 0.5 + random.nextDouble();
        int size = 3 + random.nextInt(7);
        truth.add(IntStream.range(points.size(), points.size() + size).boxed().toList());
        for (int i = 0; i < size; i++) {
          double[] point =
              IntStream.range(0, DIMENSIONS)
                  .mapToDouble(d -> spread * random.nextGaussian())
                  .toArray();
          point[group] += 20 * group;
          points.add(point);
        }
      }
      right +=
          Grouping.of(distances(points), 0, (a, b) -> true).equals(new Grouping(truth, List.of()))
              ? 1
              : 0;
    }
    assertThat(right).isGreaterThanOrEqualTo(285);
  }

  @Test
  void setsAsideAnItemFarFromAllAndSplitsNeitherCopiesNorWhatIsAlike() {
    double[][] line = line(0, 1, 2, 50, 20, 21, 22, 22, 22);
    assertThat(Grouping.of(line, 1, (a, b) -> true))
        .isEqualTo(new Grouping(List.of(List.of(0, 1, 2), List.of(4, 5, 6, 7, 8)), List.of(3)));
    assertThat(Grouping.of(line, 1, (a, b) -> line[a][b] > 30).groups()).hasSize(1);
    assertThat(Grouping.of(line(3, 3), 1, (a, b) -> true).groups()).containsExactly(List.of(0, 1));
  }

  @Test
  void aCutUndoesTheHighestMerges() {
    Dendrogram tree = Dendrogram.singleLinkage(line(0, 10, 1, 13, 2.5), List.of(0, 1, 2, 3, 4));
    assertThat(tree.height()).isEqualTo(7.5);
    assertThat(tree.cut(3)).containsExactly(List.of(0, 2, 4), List.of(1), List.of(3));
  }

  private static double[][] line(double... places) {
    return distances(Arrays.stream(places).mapToObj(x -> new double[] {x}).toList());
  }

  private static double[][] distances(List<double[]> points) {
    return points.stream()
        .map(a -> points.stream().mapToDouble(b -> MathArrays.distance(a, b)).toArray())
        .toArray(double[][]::new);
  }
}
