package prehend.learning.solutions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LowPassTest {
  @Test
  void theFilterPassesHalfThePowerAtItsCutoff() {
    double[] wave =
        IntStream.range(0, 2000)
            .mapToDouble(i -> 5 + Math.sin(2 * Math.PI * 4 * i * 0.01))
            .toArray();
    double[] filtered = LowPass.filter(wave, 0.01, 4);
    double power =
        Arrays.stream(filtered, 1000, 2000).map(v -> (v - 5) * (v - 5)).average().orElseThrow();
    assertThat(power).isCloseTo(0.25, within(1e-9));
    assertThat(filtered[0]).isEqualTo(5);
    assertThat(LowPass.filter(wave, 0.01, 0)).isEqualTo(wave);
    assertThat(LowPass.filter(wave, 0.01, 50)).isEqualTo(wave);
  }
}
