package prehend.learning.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DtwTest {
  private final Random random = new Random(1);

  @Test
  void theDistanceIsThatOfTheCheapestOfAllPaths() {
    for (int trial = 0; trial < 200; trial++) {
      int channels = 1 + random.nextInt(7);
      double[][] a = series(channels, 1 + random.nextInt(7));
      double[][] b = series(channels, 1 + random.nextInt(7));
      double cheapest = Math.sqrt(cheapest(a, b, a[0].length - 1, b[0].length - 1));
      assertThat(Dtw.distance(a, b)).isCloseTo(cheapest, within(1e-12));
    }
  }

  @Test
  void thePathIsUnbrokenAndCostsTheDistance() {
    for (int trial = 0; trial < 200; trial++) {
      int channels = 1 + random.nextInt(4);
      double[][] a = series(channels, 1 + random.nextInt(60));
      double[][] b = series(channels, 1 + random.nextInt(60));
      Warping path = Dtw.align(a, b);
      double sum = cost(a, b, 0, 0);
      for (int m = 1; m < path.size(); m++) {
        int down = path.first(m) - path.first(m - 1);
        int across = path.second(m) - path.second(m - 1);
        assertThat(10 * down + across).isIn(1, 10, 11);
        sum += cost(a, b, path.first(m), path.second(m));
      }
      assertThat(path.first(0) + path.second(0)).isZero();
      assertThat(path.first(path.size() - 1)).isEqualTo(a[0].length - 1);
      assertThat(path.second(path.size() - 1)).isEqualTo(b[0].length - 1);
      assertThat(Math.sqrt(sum))
          .isCloseTo(Dtw.distance(a, b), within(1e-9))
          .isCloseTo(path.distance(), within(1e-9));
    }
  }

  @Test
  void warpingUndoesAChangeOfPace() {
    double[][] brisk = {{0, 1, 2, 2, 3}};
    double[][] slow = {{0, 0, 0, 1, 1, 2, 3, 3}};
    assertThat(Dtw.align(brisk, slow).ontoFirst(slow)[0]).containsExactly(brisk[0], within(1e-12));
  }

  @Test
  void onlineWarpingFollowsPausesButNoJumps() {
    OnlineWarping warping =
        new OnlineWarping(new double[][] {IntStream.range(0, 50).asDoubleStream().toArray()});
    int[] places =
        IntStream.of(0, 1, 1, 1, 3, 6, 40).map(x -> warping.advance(new double[] {x})).toArray();
    assertThat(Arrays.copyOf(places, 6)).containsExactly(0, 1, 1, 1, 3, 6);
    assertThat(places[6]).isLessThanOrEqualTo(3 * places.length);
  }

  @Test
  void aSeriesThatIsRaggedOrNotFiniteIsRefused() {
    double[][] good = {{0, 1}, {2, 3}};
    assertThatThrownBy(() -> Dtw.distance(good, new double[][] {{0, 1}, {2, 3, 4}}))
        .hasMessageContaining("channel 1 has 3 samples");
    assertThatThrownBy(() -> Dtw.align(new double[][] {{0}, {Double.NaN}}, good))
        .hasMessageContaining("channel 1 holds NaN");
    assertThatThrownBy(() -> Dtw.align(good, good).ontoFirst(new double[][] {{0, 1, 2}}))
        .hasMessageContaining("has 2 samples, not 3");
    assertThatThrownBy(() -> new OnlineWarping(good).advance(new double[1]))
        .hasMessageContaining("2 values");
  }

  /** Few distinct values, so that ties are common. */
  private double[][] series(int channels, int samples) {
    double[][] series = new double[channels][];
    Arrays.setAll(series, c -> random.ints(samples, 0, 4).asDoubleStream().toArray());
    return series;
  }

  private static double cheapest(double[][] a, double[][] b, int i, int j) {
    if (i < 0 || j < 0) {
      return i == j ? 0 : Double.POSITIVE_INFINITY;
    }
    double straight = Math.min(cheapest(a, b, i - 1, j), cheapest(a, b, i, j - 1));
    return cost(a, b, i, j) + Math.min(straight, cheapest(a, b, i - 1, j - 1));
  }

  private static double cost(double[][] a, double[][] b, int i, int j) {
    return IntStream.range(0, a.length).mapToDouble(c -> Math.pow(a[c][i] - b[c][j], 2)).sum();
  }
}
