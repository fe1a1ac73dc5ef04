package prehend.worlds.internal.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import prehend.core.Seeds;
import prehend.core.geometry.Vec3;
import prehend.worlds.internal.blocks.program.Arrangement;
import prehend.worlds.internal.blocks.program.Block;
import prehend.worlds.internal.blocks.program.Objective;
import prehend.worlds.internal.blocks.program.Placed;
import prehend.worlds.internal.blocks.program.Table;

class LayoutsTest {
  @Test
  void randomLayoutsAreUnsolvedWithinReachAndLeaveRoomForTheHand() {
    for (int seed = 0; seed < 220; seed++) {
      List<Block> blocks = Catalogue.CYLINDERS.subList(0, 2 + seed % 11);
      Arrangement scene =
          Arrangement.of(
              Layouts.unsolved(blocks, Objective.PILE_PER_COLOUR, Seeds.stream(seed, "layout")));
      assertThat(Placed.blocksOf(scene.blocks())).containsExactlyInAnyOrderElementsOf(blocks);
      assertThat(Objective.PILE_PER_COLOUR.isMetBy(scene)).isFalse();
      assertWorkable(scene);
    }
  }

  @Test
  void thePapersLayoutIsTheSamePilesAtOtherPlaces() {
    for (int seed = 0; seed < 50; seed++) {
      Arrangement scene = Arrangement.of(Layouts.paper(Seeds.stream(seed, "layout")));
      assertThat(scene).hasToString("red2 on green1; red1; red3 on green2");
      assertWorkable(scene);
    }
    assertThat(Layouts.paper(Seeds.stream(1, "layout")))
        .isNotEqualTo(Layouts.paper(Seeds.stream(2, "layout")));
  }

  private static void assertWorkable(Arrangement scene) {
    assertThat(scene.strays()).isEmpty();
    List<Placed> bases = scene.piles().stream().map(pile -> pile.get(0)).toList();
    for (Placed base : bases) {
      assertThat(base.offsetFrom(Vec3.ZERO)).isBetween(0.38, 0.57);
      assertThat(bases)
          .filteredOn(other -> other.offsetFrom(base.centre()) < Table.PILE_SPACING)
          .containsExactly(base);
    }
  }
}
