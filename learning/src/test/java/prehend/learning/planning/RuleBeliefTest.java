package prehend.learning.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import prehend.core.Seeds;
import prehend.learning.logic.State;
import prehend.learning.logic.Symbol;
import prehend.learning.rules.RuleSet;
import prehend.learning.rules.ToyBlocks;

/** Compares PRADA's marginals with those of the exact distribution over states. */
class RuleBeliefTest {
  private static final RuleSet LAMPS =
      RuleSet.parse(
          Path.of("lamps"),
          """
          prehend-rules 1
          predicate lit(X)
          function wear(X)
          derived dark() = forall X: not lit(X)
          derived burning() = count X: lit(X)
          derived several() = burning() >= 2
          action toggle(X)
          action use(X)
          rule toggle(X)
            context lit(X)
            0.6 not lit(X)
            0.4 nothing
          rule toggle(X)
            context not lit(X)
            0.7 lit(X)
            0.3 nothing
          rule use(X)
            context wear(X) < 1
            0.5 wear(X) = 1
            0.5 nothing
          rule use(X)
            context wear(X) = 1
            0.2 wear(X) = 5
            0.8 wear(X) = 0
          """);

  private static double largestError(RuleSet rules, State start, List<Integer> actions) {
    RuleModel model = new RuleModel(rules, Goal.maximise(facts -> 0), start.objects());
    RuleBelief belief = model.belief(start);
    Map<State, Double> exact = Map.of(start, 1.0);
    for (int action : actions) {
      belief = belief.after(action);
      Map<State, Double> next = new LinkedHashMap<>();
      exact.forEach(
          (state, p) ->
              rules
                  .predict(state, model.action(action))
                  .forEach((successor, q) -> next.merge(successor, p * q, Double::sum)));
      exact = next;
    }
    double largest = 0;
    for (Symbol symbol : rules.vocabulary().symbols()) {
      boolean skipped =
          symbol.kind() == Symbol.Kind.ACTION || (symbol.isDerived() && !rules.equals(LAMPS));
      for (int cell = 0; !skipped && cell < symbol.cells(start.objects().size()); cell++) {
        double mean = 0;
        for (Map.Entry<State, Double> entry : exact.entrySet()) {
          mean += entry.getValue() * entry.getKey().valueAt(symbol, cell);
        }
        largest = Math.max(largest, Math.abs(mean - belief.facts().expectedAt(symbol, cell)));
      }
    }
    return largest;
  }

  @Test
  void isExactWhereFactsAreIndependent() {
    State start = State.builder(LAMPS.vocabulary(), List.of("a", "b", "c")).build();
    RandomGenerator random = Seeds.stream(0, "actions");
    for (int trial = 0; trial < 30; trial++) {
      assertThat(largestError(LAMPS, start, random.ints(10, 0, 6).boxed().toList()))
          .isLessThan(1e-12);
    }
  }

  @Test
  void isExactForOneStepAndCloseForAMove() {
    for (int seed = 0; seed < 10; seed++) {
      State start = ToyBlocks.scatter(4, Seeds.stream(seed, "layout"));
      for (int grab = 0; grab < 5; grab++) {
        assertThat(largestError(ToyBlocks.RULES, start, List.of(grab))).isLessThan(1e-12);
      }
      // The belief counts one failed grab twice, as "not held" and as "still in place".
      for (int put = 5; put < 9; put++) {
        assertThat(largestError(ToyBlocks.RULES, start, List.of(4, put))).isLessThan(1 - 0.9 * 0.9);
      }
    }
  }
}
