package prehend.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;

/** The fuzzer itself must be able to find something. */
class MutatorTest {
  @Test
  void aSeedGivesTheSameVariedDamage() {
    assertThat(damage(1)).isEqualTo(damage(1)).isNotEqualTo(damage(2));
    assertThat(damage(1).stream().distinct()).hasSizeGreaterThan(50);
  }

  @Test
  void aCarelessParserIsFoundOut() {
    assertThatThrownBy(
            () -> Fuzz.run("careless", 50, any -> false, m -> Integer.parseInt(m.mutate("12"))))
        .hasMessageContaining("NumberFormatException");
    assertThat(Contents.of(List.of(Pose.at(0, Double.NaN, 0))).notFinite())
        .containsExactly("NaN in Vec3.y");
  }

  private static List<String> damage(long seed) {
    Mutator mutator = new Mutator(Seeds.stream(seed, "damage"));
    return Stream.generate(() -> mutator.mutate("size: [1, 2.5]\nname: box\n")).limit(100).toList();
  }
}
