package prehend.learning.changepoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import prehend.core.Progress;
import prehend.core.io.InputException;
import prehend.core.recording.Recording;
import prehend.core.settings.Settings;

class SegmentationTest {
  private static final int LENGTH = 600;

  @Property(tries = 10, seed = "1")
  void findsAStepInOneChannelOfManyAndNothingInNoise(@ForAll long seed) {
    double[][] columns = new double[6][];
    Arrays.setAll(columns, c -> noise(seed + c));
    assertThat(segment(columns)).isEmpty();

    columns[2] = column(i -> columns[2][i] + (i < 250 ? 0 : 8));
    assertThat(segment(columns)).containsExactly(250);
  }

  @Test
  void unitsConstantsAndRepeatsChangeNothing() {
    double[] noise = noise(1);
    double[] signal = column(i -> noise[i] + (i < 200 ? 0 : i < 410 ? 9 : -5));
    double[] huge = column(i -> -1e300 * signal[i]);

    assertThat(segment(signal)).containsExactly(200, 410);
    assertThat(segment(column(i -> 0), huge, column(i -> 0.1), signal)).containsExactly(200, 410);
  }

  @Test
  void aGapInTimeDoesNotBreakARamp() {
    double[] times = column(i -> 0.01 * (i < 300 ? i : i + 400));
    Recording ramp = Recording.of("ramp", List.of("x"), times, new double[][] {times});

    assertThat(Segmentation.of(ramp, Settings.DEFAULTS, Progress.NONE)).isEmpty();
  }

  @Test
  void veryShortAndStillRecordingsAreOneSegment() {
    assertThat(segment(new double[] {3})).isEmpty();
    assertThat(segment(new double[] {3, 4})).isEmpty();
    assertThat(segment(column(i -> 7))).isEmpty();
  }

  @Test
  void tooManyChannelsAreRefused() {
    double[][] columns = new double[200][];
    Arrays.setAll(columns, SegmentationTest::noise);

    assertThatThrownBy(() -> segment(columns))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("128");
  }

  private static List<Integer> segment(double[]... columns) {
    List<String> names = IntStream.range(0, columns.length).mapToObj(c -> "c" + c).toList();
    double[] times = IntStream.range(0, columns[0].length).asDoubleStream().toArray();
    return Segmentation.of(
        Recording.of("test", names, times, columns), Settings.DEFAULTS, Progress.NONE);
  }

  private static double[] noise(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return column(i -> random.nextGaussian());
  }

  private static double[] column(IntToDoubleFunction value) {
    return IntStream.range(0, LENGTH).mapToDouble(value).toArray();
  }
}
