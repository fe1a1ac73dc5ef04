package prehend.worlds.internal.blocks.program;

import static org.assertj.core.api.Assertions.assertThat;
import static prehend.worlds.internal.blocks.program.Scenes.GREEN_1;
import static prehend.worlds.internal.blocks.program.Scenes.GREEN_2;
import static prehend.worlds.internal.blocks.program.Scenes.RED_1;
import static prehend.worlds.internal.blocks.program.Scenes.RED_2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import prehend.learning.logic.State;

class TidinessTest {
  private static final List<Block> BLOCKS =
      List.of(
          RED_1,
          RED_2,
          new Block("red3", Block.Form.BOX, Block.Colour.RED, 0.05, 0.06),
          GREEN_1,
          GREEN_2);

  @Test
  void everyArrangementOfFiveIsTheGoalOrHasAMoveThatPays() {
    Set<List<List<Block>>> all = new HashSet<>();
    visit(List.of(BLOCKS), all);
    // The ways to split five labelled things into ordered piles.
    assertThat(all).hasSize(501);
    for (Objective objective : Objective.values()) {
      for (List<List<Block>> piles : all) {
        boolean met = objective.isMetBy(scene(piles));
        State state = Symbols.describe(scene(piles));
        assertThat(new Tidiness(state, objective.piles(BLOCKS), block -> true).isFull(state))
            .isEqualTo(met);
        double now = reward(piles, objective);
        assertThat(moves(piles).stream().anyMatch(next -> reward(next, objective) > now))
            .as("%s", scene(piles))
            .isEqualTo(!met);
      }
    }
  }

  private static double reward(List<List<Block>> piles, Objective objective) {
    State state = Symbols.describe(scene(piles));
    return new Tidiness(state, objective.piles(BLOCKS), block -> true).applyAsDouble(state);
  }

  private static Arrangement scene(List<List<Block>> piles) {
    return Arrangement.of(Scenes.piles(piles));
  }

  private static void visit(List<List<Block>> piles, Set<List<List<Block>>> all) {
    if (all.add(piles)) {
      moves(piles).forEach(next -> visit(next, all));
    }
  }

  private static List<List<List<Block>>> moves(List<List<Block>> piles) {
    List<List<List<Block>>> moves = new ArrayList<>();
    for (int from = 0; from < piles.size(); from++) {
      for (int to = 0; to <= piles.size(); to++) {
        List<List<Block>> next = new ArrayList<>();
        piles.forEach(pile -> next.add(new ArrayList<>(pile)));
        next.add(new ArrayList<>());
        next.get(to).add(next.get(from).remove(piles.get(from).size() - 1));
        next.removeIf(List::isEmpty);
        next.sort(Comparator.comparing(pile -> pile.get(0).name()));
        moves.add(next);
      }
    }
    return moves;
  }
}
