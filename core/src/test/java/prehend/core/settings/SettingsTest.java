package prehend.core.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.core.io.InputException;

class SettingsTest {
  private static final Setting<Integer> OBJECTS = Setting.integer("objects", 5, 1, 9, "");
  private static final Setting<Push> PUSH = Setting.choice("push", Push.NONE, "");
  private static final Setting<Boolean> WATCH = Setting.flag("watch", true, "");
  private static final Setting<Optional<Double>> GAIN =
      Setting.number("gain", 1, 0, 2, "").orAuto();
  private static final List<Setting<?>> ALL = List.of(OBJECTS, PUSH, WATCH, GAIN);

  @Test
  void givenValuesReplaceDefaultsWhateverTheirCase() {
    Settings settings = Settings.of(ALL, Map.of("Push", " PULL-ARM ", "gain", "5e-1"));
    assertThat(settings.get(PUSH)).isEqualTo(Push.PULL_ARM);
    assertThat(settings.get(GAIN)).contains(0.5);
    assertThat(settings.get(OBJECTS)).isEqualTo(5);
    assertThat(Settings.DEFAULTS.get(GAIN)).isEmpty();
    assertThat(settings.asText().keySet()).containsExactly("objects", "push", "watch", "gain");
  }

  @ParameterizedTest
  @CsvSource({
    "objcts, 3, mean \"objects\"",
    "objects, 2.5, whole number",
    "objects, 10, from 1 to 9",
    "gain, NaN, from 0 to 2",
    "push, pullarm, mean \"pull-arm\"",
    "watch, flase, mean \"false\""
  })
  void aBadSettingSaysWhatIsAllowed(String key, String value, String remedy) {
    assertThatThrownBy(() -> Settings.of(ALL, Map.of(key, value)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(remedy);
  }

  enum Push {
    NONE,
    PULL_ARM
  }
}
