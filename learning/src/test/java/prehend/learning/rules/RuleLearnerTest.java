package prehend.learning.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import prehend.core.Progress;
import prehend.core.Seeds;
import prehend.core.settings.Settings;
import prehend.learning.logic.Action;
import prehend.learning.logic.State;
import prehend.learning.logic.Transition;
import prehend.learning.logic.Vocabulary;

class RuleLearnerTest {
  /** The mean total variation from the true rules, over fresh cases in which something happens. */
  private static double distance(RuleSet learned) {
    return ToyBlocks.experience(1000, 0, Seeds.stream(99, "test")).stream()
        .filter(seen -> !seen.before().equals(seen.after()))
        .mapToDouble(
            seen -> {
              Map<State, Double> believed = learned.predict(seen.before(), seen.action());
              return ToyBlocks.RULES.predict(seen.before(), seen.action()).entrySet().stream()
                  .mapToDouble(
                      e -> Math.max(0, e.getValue() - believed.getOrDefault(e.getKey(), 0.0)))
                  .sum();
            })
        .average()
        .orElseThrow();
  }

  private static RuleSet learn(int count, double accidents, long seed) {
    List<Transition> seen = ToyBlocks.experience(count, accidents, Seeds.stream(seed, "train"));
    return RuleLearner.learn(seen, Settings.DEFAULTS, Progress.NONE);
  }

  @Test
  void recoversAKnownRuleSet() {
    RuleSet learned = learn(2000, 0, 1);
    assertThat(learned.rules()).as("%s", learned).hasSameSizeAs(ToyBlocks.RULES.rules());
    assertThat(distance(learned)).as("%s", learned).isLessThan(0.04);
  }

  @Test
  void accidentsStayNoise() {
    RuleSet learned = learn(500, 0.06, 2);
    assertThat(learned.rules()).as("%s", learned).hasSizeBetween(4, 8);
    assertThat(distance(learned)).as("%s", learned).isLessThan(0.15);
    assertThat(learn(500, 0.06, 2)).hasToString(learned.toString());
  }

  @Test
  void conjoinsOutcomesThatPartlyHeldAlready() {
    Vocabulary coins = Vocabulary.parse("predicate a()\npredicate b()\naction flip()");
    RandomGenerator random = Seeds.stream(3, "coins");
    State tails = State.builder(coins, List.of("o")).build();
    State heads = tails.toBuilder().set("a").set("b").build();
    List<State> states =
        List.of(
            tails, heads, tails.toBuilder().set("a").build(), tails.toBuilder().set("b").build());
    List<Transition> seen = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      State after = random.nextDouble() < 0.7 ? heads : tails;
      seen.add(new Transition(states.get(i % 4), Action.of("flip"), after));
    }
    double share = seen.stream().filter(each -> each.after().equals(heads)).count() / 400.0;
    RuleSet learned = RuleLearner.learn(seen, Settings.DEFAULTS, Progress.NONE);
    assertThat(learned.rules()).as("%s", learned).hasSize(1);
    assertThat(learned.rules().get(0).outcomes()).hasSize(2);
    assertThat(learned.predict(tails, Action.of("flip")).get(heads)).isCloseTo(share, within(1e-4));
  }
}
