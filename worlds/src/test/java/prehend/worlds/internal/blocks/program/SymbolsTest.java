package prehend.worlds.internal.blocks.program;

import static org.assertj.core.api.Assertions.assertThat;
import static prehend.worlds.internal.blocks.program.Scenes.GREEN_1;
import static prehend.worlds.internal.blocks.program.Scenes.GREEN_2;
import static prehend.worlds.internal.blocks.program.Scenes.RED_1;
import static prehend.worlds.internal.blocks.program.Scenes.RED_2;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.learning.logic.State;

class SymbolsTest {
  private final List<Placed> blocks =
      Scenes.piles(List.of(List.of(GREEN_1, RED_1, RED_2), List.of(GREEN_2)));
  private final Vec3 atRed2 = blocks.get(2).centre();

  @Test
  void describesPiles() {
    Arrangement scene = Arrangement.of(blocks);
    State state = Symbols.describe(scene);
    assertThat(scene).hasToString("red2 on red1 on green1; green2");
    assertThat(state.holds("on", "red2", "red1")).isTrue();
    assertThat(state.holds("on", "red2", "green1")).isFalse();
    assertThat(state.holds("clear", "red1")).isFalse();
    assertThat(state.value("height", "red2")).isEqualTo(3);
    assertThat(state.value("size", "red2")).isEqualTo(7);
  }

  @Test
  void errorsOfSomeMillimetresChangeNoSymbol() {
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 200; i++) {
      List<Placed> noisy = new ArrayList<>();
      for (Placed block : blocks) {
        Pose error = new Pose(within(0.005, random), Rotation.fromVector(within(0.04, random)));
        noisy.add(new Placed(block.block(), block.worldFromBlock().times(error)));
      }
      assertThat(Symbols.describe(Arrangement.of(noisy)))
          .isEqualTo(Symbols.describe(Arrangement.of(blocks)));
    }
  }

  @Test
  void aBlockIsInTheHandOnlyIfTheFingersAreThereAndFeelIt() {
    assertThat(Arrangement.of(blocks, atRed2, false).held()).isEmpty();
    assertThat(Arrangement.of(blocks, atRed2.withZ(0.5), true).held()).isEmpty();
    State state = Symbols.describe(Arrangement.of(blocks, atRed2, true));
    assertThat(state.holds("inhand", "red2")).isTrue();
    assertThat(state.holds("on", "red2", "red1")).isFalse();
    assertThat(state.holds("clear", "red1")).isTrue();
  }

  @Test
  void aFallenBlockIsOnTheTableButMeetsNoObjective() {
    Arrangement scene = Arrangement.of(List.of(Scenes.lying(RED_1, Table.spot(0, 0))));
    assertThat(Symbols.describe(scene).holds("on", "red1", "table")).isTrue();
    assertThat(Symbols.describe(scene).holds("upright", "red1")).isFalse();
    assertThat(Objective.PILE_PER_COLOUR.isMetBy(scene)).isFalse();
  }

  @Test
  void onlySensibleActionsHaveAMotion() {
    assertThat(possible(Arrangement.of(blocks))).containsExactly("grab(red2)", "grab(green2)");
    assertThat(possible(Arrangement.of(blocks, atRed2, true)))
        .containsExactly("puton(table)", "puton(red1)", "puton(green2)");
  }

  @Test
  void freeSpotsKeepTheirDistanceUntilTheTableIsFull() {
    List<Placed> standing = new ArrayList<>();
    while (Table.freeSpot(standing, Vec3.UNIT_X).isPresent()) {
      Vec3 spot = Table.freeSpot(standing, Vec3.UNIT_X).orElseThrow();
      assertThat(standing).allMatch(other -> other.offsetFrom(spot) >= Table.PILE_SPACING);
      standing.addAll(Scenes.pile(spot, List.of(RED_1)));
    }
    assertThat(standing).hasSizeGreaterThanOrEqualTo(6);
  }

  private static List<String> possible(Arrangement scene) {
    return Symbols.actions(scene).stream()
        .filter(action -> !(Symbols.motion(action, scene) instanceof Motion.Refused))
        .map(Object::toString)
        .toList();
  }

  private static Vec3 within(double bound, SplittableRandom random) {
    return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1))
        .times(bound);
  }
}
