package prehend.worlds.internal.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import prehend.core.Progress;
import prehend.core.Seeds;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.settings.Settings;
import prehend.learning.logic.Action;
import prehend.learning.logic.State;
import prehend.learning.logic.Transition;
import prehend.learning.rules.RuleLearner;
import prehend.learning.rules.RuleSet;
import prehend.worlds.internal.blocks.program.Arrangement;
import prehend.worlds.internal.blocks.program.Block;
import prehend.worlds.internal.blocks.program.Objective;
import prehend.worlds.internal.blocks.program.Placed;
import prehend.worlds.internal.blocks.program.Scenes;
import prehend.worlds.internal.blocks.program.Strategist;
import prehend.worlds.internal.blocks.program.Symbols;
import prehend.worlds.internal.blocks.program.Table;

class RulesTest {
  private static final Objective CLEAR = Objective.PILE_PER_COLOUR;
  private final BlocksWorld world = new BlocksWorld();

  @Test
  void rulesLearnedAfreshFromPhysicsClearThePapersTableInThreeMoves() {
    List<Transition> transitions =
        IntStream.iterate(0, number -> number + 1)
            .boxed()
            .flatMap(number -> world.episode(77, number).stream())
            .limit(500)
            .toList();
    assertThat(transitions).hasSize(500).anyMatch(seen -> seen.before().equals(seen.after()));
    assertThat(transitions).anyMatch(RulesTest::toppled);
    RuleSet rules = RuleLearner.learn(transitions, Settings.DEFAULTS, Progress.NONE);
    for (int seed = 0; seed < 5; seed++) {
      List<Placed> layout = Layouts.paper(Seeds.stream(seed, "layout"));
      assertThat(Rehearsal.actions(rules, CLEAR, layout, seed)).hasSize(6);
    }
  }

  @Test
  void anEpisodeDependsOnItsSeedAndNumberAlone() {
    TowerWorld tower = new TowerWorld();
    assertThat(tower.episode(5, 0))
        .isEqualTo(tower.episode(5, 0))
        .isNotEqualTo(tower.episode(6, 0))
        .isNotEqualTo(tower.episode(5, 1));
  }

  @Test
  void theShippedRulesKnowThatNarrowAndTallSupportsAreRisky() {
    double onWide = risk(List.of(Catalogue.RED_1));
    assertThat(risk(List.of(Catalogue.RED_3))).isGreaterThan(2 * onWide);
    assertThat(risk(List.of(Catalogue.RED_1, Catalogue.RED_2, Catalogue.GREEN_2)))
        .isGreaterThan(2 * onWide);
  }

  @Test
  void theShippedRulesPutTheNarrowestBlockOnTopOfATower() {
    List<Placed> layout = Layouts.apart(Catalogue.TOWER_PARTS.subList(0, 4), Seeds.stream(1, "x"));
    List<Action> actions =
        Rehearsal.actions(new TowerWorld().shipped(), Objective.ONE_TOWER, layout, 1);
    assertThat(actions).hasSize(6).doesNotContain(Symbols.putOn("box2"));
  }

  @Test
  void aFullTableIsClearedByADetour() {
    List<Placed> layout = new ArrayList<>();
    // Six mixed pairs in a zigzag: no spot is free, and no block can go straight to its pile.
    for (int i = 0; i < 6; i++) {
      Block base = Catalogue.CYLINDERS.get(i);
      Block top = Catalogue.CYLINDERS.get(6 + (i + 2) % 6);
      layout.addAll(Scenes.pile(Table.spot(i % 2 - 0.5, 0.36 * i - 0.9), List.of(base, top)));
    }
    Arrangement holding = Arrangement.of(layout, layout.get(1).centre(), true);
    assertThat(Symbols.motion(Symbols.putOn(Table.NAME), holding).toString()).contains("no room");
    assertThat(Rehearsal.actions(world.shipped(), CLEAR, layout, 0)).hasSizeLessThan(40);
  }

  @Test
  void anActionThatKeepsFailingGivesWayToAnother() {
    Strategist strategist = new Strategist(world.shipped(), CLEAR, block -> true, 0);
    Arrangement scene = Arrangement.of(Layouts.paper(Seeds.stream(0, "layout")));
    List<Action> tried = new ArrayList<>();
    for (List<Action> plan = strategist.plan(scene);
        !plan.isEmpty();
        plan = strategist.plan(scene)) {
      tried.add(plan.get(0));
    }
    assertThat(tried)
        .hasSize(6)
        .containsOnly(Symbols.grab("red1"), Symbols.grab("red2"), Symbols.grab("red3"));
  }

  @Test
  void rulesOfAnotherWorldAreRefused() {
    Path file = Path.of("other.rules");
    RuleSet other = RuleSet.parse(file, "prehend-rules 1\npredicate table(X)\naction fly(X)\n");
    assertThatThrownBy(() -> Strategist.checked(other, file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("other.rules", "do not declare on");
  }

  private double risk(List<Block> support) {
    List<Placed> blocks = Scenes.piles(List.of(List.of(Catalogue.GREEN_1), support));
    Vec3 fingers = blocks.get(0).centre();
    State before = Symbols.describe(Arrangement.of(blocks, fingers, true));
    String top = support.get(support.size() - 1).name();
    State stacked = before.toBuilder().unset("inhand", "green1").set("on", "green1", top).build();
    return 1 - world.shipped().predict(before, Symbols.putOn(top)).getOrDefault(stacked, 0.0);
  }

  private static boolean toppled(Transition seen) {
    return seen.after().objects().stream()
        .anyMatch(name -> !name.equals(Table.NAME) && !seen.after().holds("upright", name));
  }
}
