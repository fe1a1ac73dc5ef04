package prehend.worlds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import prehend.core.settings.Settings;
import prehend.sim.Randomisation;

class DomainRandomisationTest {
  @Test
  void theDefaultsChangeNothing() {
    assertThat(DomainRandomisation.of(Settings.DEFAULTS, 7)).isEqualTo(Randomisation.NONE);
  }

  @Test
  void aSpreadDrawsEvenlyOnALogScaleAboutEachFactor() {
    Settings settings =
        Settings.of(DomainRandomisation.SETTINGS, Map.of("sim.mass", "3", "sim.spread", "2"));
    var octaves =
        LongStream.range(0, 1000)
            .mapToDouble(
                seed -> Math.log(DomainRandomisation.of(settings, seed).mass() / 3) / Math.log(2))
            .summaryStatistics();
    assertThat(octaves.getMin()).isBetween(-1.0, -0.98);
    assertThat(octaves.getMax()).isBetween(0.98, 1.0);
    assertThat(octaves.getAverage()).isCloseTo(0, within(0.06));
  }
}
