package prehend.learning.planning.ppddl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.Seeds;
import prehend.core.io.InputException;
import prehend.core.io.OutputFiles;
import prehend.core.settings.Settings;
import prehend.learning.logic.Action;
import prehend.learning.logic.State;
import prehend.learning.planning.Goal;
import prehend.learning.planning.internal.Dice;
import prehend.learning.rules.ToyBlocks;

class PpddlTest {
  /** The ford is short but drowns half of those who try it. The bridge needs a ticket. */
  private static final String RIVER =
      """
      (define (domain river) (:requirements :adl :mdp)
        (:types bank island - place)
        (:constants west east - bank)
        (:predicates (at ?p - place) (bridge ?a ?b - place) (alive) (ticket))
        (:action ford :precondition (and (at west) (alive))
          :effect (and (not (at west)) (probabilistic 1/2 (at east) 0.5 (not (alive)))))
        (:action buy :precondition (not (ticket))
          :effect (and (ticket) (decrease (reward) 1)))
        (:action cross :parameters (?a ?b - place)
          :precondition (and (at ?a) (bridge ?a ?b) (not (= ?a ?b)))
          :effect (when (ticket) (and (at ?b) (not (at ?a))))))
      (define (problem p) (:domain RIVER) (:objects mid - island)
        (:init (at west) (alive) (bridge west mid) (bridge mid east))
        (:goal (and (alive) (at east))) (:goal-reward 100) (:metric maximize (reward)))
      """;

  @TempDir Path folder;

  private PpddlProblem read(String text) {
    Path file = folder.resolve("f");
    OutputFiles.write(file, text);
    return PpddlProblem.read(file, file);
  }

  @Test
  void everyPlannerAvoidsTheDeadEnd() {
    PpddlProblem river = read(RIVER);
    for (int seed = 0; seed < 10; seed++) {
      Episode episode = river.run(Planner.PRADA, Settings.DEFAULTS, seed);
      assertThat(episode.actions()).hasToString("[buy(), cross(west, mid), cross(mid, east)]");
      assertThat(episode.reward()).isCloseTo(99, within(1e-9));
    }
    Settings thorough = Settings.of(Planner.SST.settings(), Map.of("branches", "20"));
    assertThat(river.run(Planner.SST, thorough, 0).actions()).doesNotContain(Action.of("ford"));
    Episode uct = river.run(Planner.UCT, Settings.DEFAULTS, 0);
    assertThat(uct.reachedGoal()).isTrue();
    assertThat(uct.actions()).doesNotContain(Action.of("ford"));
  }

  @Test
  void beliefsMatchSampledEffects() {
    PpddlProblem lamps =
        read(
            """
            (define (domain d) (:predicates (lit ?x) (fuse))
              (:action flip :effect (and (not (fuse)) (probabilistic 0.6 (probabilistic 1/2 (fuse)))
                (forall (?x) (probabilistic 0.8
                  (when (not (lit ?x)) (lit ?x)) 0.2 (not (lit ?x)))))))
            (define (problem p) (:domain d) (:objects a b) (:init (fuse) (probabilistic 1 (lit a)))
              (:goal (and (fuse) (forall (?x) (lit ?x)))))
            """);
    Dice dice = new Dice(Seeds.stream(0, "dice"));
    BitSet start = lamps.ground.apply(lamps.ground.start(), lamps.ground.initial(), dice);
    double exact = 0.3 * 0.8 * 0.8;
    assertThat(lamps.model.belief(start).after(0).after(0).reward())
        .isCloseTo(exact, within(1e-12));
    long goals =
        Stream.generate(() -> Objects.requireNonNull(lamps.model.apply(start, 0, dice)))
            .limit(10_000)
            .filter(lamps.model::isGoal)
            .count();
    assertThat(goals / 10_000.0).isCloseTo(exact, within(0.015));
  }

  @Test
  void rewardsAloneAreEnough() {
    PpddlProblem mine =
        read(
            """
            (define (domain d) (:predicates (ore))
              (:action dig :effect (and (ore) (decrease (reward) 1)))
              (:action sell :precondition (ore) :effect (and (not (ore)) (increase (reward) 3))))
            (define (problem p) (:domain d) (:metric maximize (reward)))
            """);
    Settings brief = Settings.of(Planner.PRADA.settings(), Map.of("steps", "6"));
    assertThat(mine.run(Planner.PRADA, brief, 0).reward()).isEqualTo(6);
  }

  @Test
  void refusalsNameTheConstructAndItsLine() {
    refuses(":mdp", ":durative-actions", "f:1:", "\":durative-actions\" is not supported");
    refuses("(:constants", "(:functions (fuel)) (:constants", "f:3:", "\":functions\" is not");
    refuses("(decrease (reward)", "(decrease (fuel)", "f:8:", "\"fuel\" is not supported");
    refuses("(not (ticket))", "(> (fuel) 1)", "f:7:", "\">\" is not supported");
    refuses("(when (ticket)", "(when (tiket)", "f:11:", "Did you mean \"ticket\"");
    refuses("mid - island", "mid - iland", "f:12:", "Did you mean \"island\"");
    refuses("(at ?b)", "(at ?c)", "f:11:", "unknown variable");
    refuses("1/2", "2/3", "f:6:", "no distribution");
    refuses("1/2", "1/0", "f:6:", "expected a number");
    refuses("(:goal-reward 100)", "(:goal-reward 100", "f:12:", "never closed");
    refuses("(:init", "(".repeat(5000), "f:13:", "nest deeper");
  }

  private void refuses(String original, String replacement, String... phrases) {
    assertThatThrownBy(() -> read(RIVER.replace(original, replacement)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(phrases);
  }

  @Test
  void exportedRulesApplyExactlyWhereTheRulesDo() {
    RandomGenerator random = Seeds.stream(5, "walk");
    State state = ToyBlocks.scatter(3, random);
    String tall = "height(b1) = 2, height(b2) > height(b1)";
    for (int step = 0; step < 40; step++) {
      State now = state;
      PpddlProblem problem = read(PpddlExport.text(ToyBlocks.RULES, now, tall));
      BitSet facts =
          problem.ground.apply(problem.ground.start(), problem.ground.initial(), new Dice(random));
      List<Action> exported =
          problem.ground.operators().stream()
              .filter(operator -> operator.body().condition().holds(facts))
              .map(GroundProblem.Operator::action)
              .map(a -> Action.of(a.name().replaceAll("--.*", ""), a.arguments().get(0)))
              .toList();
      List<Action> covered =
          Stream.of("grab", "puton")
              .flatMap(name -> now.objects().stream().map(object -> Action.of(name, object)))
              .filter(a -> !ToyBlocks.RULES.predict(now, a).keySet().equals(Set.of(now)))
              .toList();
      assertThat(exported).containsExactlyInAnyOrderElementsOf(covered);
      assertThat(problem.model.isGoal(facts)).isEqualTo(Goal.parse(now, tall).isAchieved(now));
      if (step % 10 == 0) {
        assertThat(problem.run(Planner.PRADA, Settings.DEFAULTS, step).reachedGoal()).isTrue();
      }
      state = ToyBlocks.step(now, covered.get(random.nextInt(covered.size())), random);
    }
  }
}
