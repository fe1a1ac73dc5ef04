package prehend.learning.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import prehend.core.Seeds;
import prehend.core.settings.Settings;
import prehend.learning.logic.Action;
import prehend.learning.logic.Facts;
import prehend.learning.logic.State;
import prehend.learning.logic.Symbol;
import prehend.learning.rules.ToyBlocks;

class PradaTest {
  /** Block i has colour i modulo the number of colours. */
  static Goal sorted(int colours) {
    Symbol on = ToyBlocks.RULES.vocabulary().symbol("on");
    ToDoubleFunction<Facts> links =
        facts -> {
          double sum = 0;
          for (int x = 1; x < facts.objects().size(); x++) {
            for (int y = 1; y < facts.objects().size(); y++) {
              sum += facts.expected(on, x, y) * (x % colours == y % colours ? 1 : -1);
            }
          }
          return sum;
        };
    return Goal.graded(
        links,
        state ->
            state.holds("empty")
                && links.applyAsDouble(state) == state.objects().size() - 1 - colours);
  }

  /** Plans and acts until the plan is empty; returns the actions and requires the goal. */
  private static List<Action> act(State start, Goal goal, Settings settings, long seed) {
    Prada prada = new Prada(ToyBlocks.RULES, goal, settings, seed);
    RandomGenerator random = Seeds.stream(seed, "world");
    List<Action> taken = new ArrayList<>();
    State state = start;
    for (Plan plan = prada.plan(state);
        !plan.actions().isEmpty() && taken.size() < 60;
        plan = prada.plan(state)) {
      taken.add(plan.actions().get(0));
      state = ToyBlocks.step(state, plan.actions().get(0), random);
    }
    assertThat(goal.isAchieved(state)).as("%s after %s", state, taken).isTrue();
    return taken;
  }

  private static State.Builder table(String... blocks) {
    List<String> names = Stream.concat(Stream.of("t"), Arrays.stream(blocks)).toList();
    return State.builder(ToyBlocks.RULES.vocabulary(), names).set("table", "t");
  }

  @Test
  void sortsEightBlocksByColour() {
    for (int seed = 0; seed < 8; seed++) {
      State start = ToyBlocks.scatter(8, Seeds.stream(seed, "layout"));
      assertThat(act(start, sorted(2 + seed % 2), Settings.DEFAULTS, seed)).hasSizeLessThan(45);
    }
  }

  @Test
  void findsTheShortestWayToReverseATower() {
    State start =
        table("a", "b", "c").set("on", "a", "b").set("on", "b", "c").set("on", "c", "t").build();
    Goal goal = Goal.parse(start, "on(c, b), on(b, a), on(a, t)");
    Plan plan = new Prada(ToyBlocks.RULES, goal, Settings.DEFAULTS, 0).plan(start);
    assertThat(plan.reachesGoal()).isTrue();
    assertThat(plan.actions())
        .hasToString("[grab(a), puton(t), grab(b), puton(a), grab(c), puton(b)]");
  }

  @Test
  void buildsATowerWithTheWideBlockAtTheBottom() {
    State.Builder flat = table("a", "b", "c").setValue("size", 1, "b").setValue("size", 2, "c");
    List.of("a", "b", "c").forEach(block -> flat.set("on", block, "t"));
    Symbol height = ToyBlocks.RULES.vocabulary().symbol("height");
    Goal tall =
        Goal.maximise(f -> IntStream.range(1, 4).mapToDouble(x -> f.expected(height, x)).sum());
    assertThat(new Prada(ToyBlocks.RULES, tall, Settings.DEFAULTS, 0).plan(flat.build()).actions())
        .hasToString("[grab(b), puton(c), grab(a), puton(b)]");
  }

  @Test
  void thePapersSamplerSolvesAShortProblemAlikeForASeed() {
    State start = table("a", "b").set("on", "a", "b").set("on", "b", "t").build();
    Goal goal = Goal.parse(start, "on(b, a)");
    Settings plain = Settings.of(Prada.SETTINGS, Map.of("proposals", "sampled", "horizon", "5"));
    assertThat(act(start, goal, plain, 4)).isEqualTo(act(start, goal, plain, 4));
  }

  @Test
  void anImpossibleGoalGivesNoPlan() {
    State start = table("a", "b").set("on", "a", "b").set("on", "b", "t").build();
    Goal goal = Goal.parse(start, "on(a, b), on(b, a)");
    Plan plan = new Prada(ToyBlocks.RULES, goal, Settings.DEFAULTS, 0).plan(start);
    assertThat(plan.reachesGoal()).isFalse();
  }
}
