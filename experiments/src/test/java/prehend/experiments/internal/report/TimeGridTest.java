package prehend.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeGridTest {
  private static final double PERIOD = 0.002;

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 32768", "1, 32769", "2, 300001", "200, 5000", "200, 12345"})
  void eachSlotHoldsTheExtremesOfItsCyclesWithinTheBudget(int count, int cycles) {
    TimeGrid grid = new TimeGrid(PERIOD);
    List<Trace> traces = Stream.generate(grid::newTrace).limit(count).toList();
    double[] values = new Random(cycles).doubles(cycles, -5, 5).toArray();
    for (int i = 0; i < cycles; i++) {
      grid.advanceTo(70 + i * PERIOD);
      grid.add(traces.get(0), values[i]);
    }

    float[] lows = decode(traces.get(0).lows(grid.slots()));
    float[] highs = decode(traces.get(0).highs(grid.slots()));
    int width = (int) Math.round(grid.step() / PERIOD);
    float[] least = new float[(cycles - 1) / width + 1];
    float[] most = new float[least.length];
    for (int slot = 0; slot < least.length; slot++) {
      var own =
          Arrays.stream(values, slot * width, Math.min(cycles, (slot + 1) * width))
              .summaryStatistics();
      least[slot] = (float) own.getMin();
      most[slot] = (float) own.getMax();
    }
    assertThat(lows).isEqualTo(least);
    assertThat(highs).isEqualTo(most);
    assertThat(grid.start()).isEqualTo(70);
    assertThat(count * lows.length * (grid.isExact() ? 1 : 2))
        .isLessThanOrEqualTo(TimeGrid.MOST_VALUES);
  }

  @Test
  void aSlowSignalIsHeldButSilenceAndNonNumbersLeaveGaps() {
    TimeGrid grid = new TimeGrid(0.05);
    Trace trace = grid.newTrace();
    double[][] samples = {{0, 1}, {0.1, 2}, {0.3, 3}, {0.35, Double.POSITIVE_INFINITY}, {0.45, 4}};
    for (double[] sample : samples) {
      grid.advanceTo(sample[0]);
      grid.add(trace, sample[1]);
    }
    float gap = Float.NaN;
    assertThat(decode(trace.lows(grid.slots())))
        .isEqualTo(new float[] {1, 1, 2, gap, gap, gap, 3, gap, gap, 4});
  }

  private static float[] decode(String base64) {
    FloatBuffer floats =
        ByteBuffer.wrap(Base64.getDecoder().decode(base64))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asFloatBuffer();
    float[] values = new float[floats.remaining()];
    floats.get(values);
    return values;
  }
}
