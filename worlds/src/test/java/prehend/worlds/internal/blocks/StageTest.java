package prehend.worlds.internal.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static prehend.worlds.internal.blocks.program.Scenes.GREEN_1;
import static prehend.worlds.internal.blocks.program.Scenes.RED_1;
import static prehend.worlds.internal.blocks.program.Scenes.RED_2;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import prehend.core.geometry.Vec3;
import prehend.core.settings.Settings;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Executive;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.sim.Body;
import prehend.sim.Simulation;
import prehend.worlds.Stage;
import prehend.worlds.Verdict;
import prehend.worlds.internal.blocks.program.Block;
import prehend.worlds.internal.blocks.program.Objective;
import prehend.worlds.internal.blocks.program.Placed;
import prehend.worlds.internal.blocks.program.Scenes;
import prehend.worlds.internal.blocks.program.Table;

class StageTest {
  private static final List<List<Block>> SORTED = List.of(List.of(RED_1, RED_2), List.of(GREEN_1));

  /** Stereo vision would look for all five blocks of the paper, and these tables have fewer. */
  private static final Settings TRACKED =
      Settings.of(new BlocksWorld().settings(), Map.of("perception", "tracker"));

  private final Journal journal = new Journal();

  @Test
  void theRefereeWantsOnePurePileOfEachColour() {
    assertThat(judge(SORTED).success()).isTrue();
    assertThat(judge(List.of(List.of(RED_1, RED_2, GREEN_1))).success()).isFalse();
    assertThat(judge(List.of(List.of(RED_1), List.of(RED_2), List.of(GREEN_1))).reason())
        .isEqualTo("the table shows red1; red2; green1");
  }

  @Test
  void aFallenBlockIsNoSuccessUntilTheProgramHasStoodItUp() {
    List<Placed> lying = List.of(Scenes.lying(RED_1, Table.spot(0, 0.5)));
    assertThat(stage(lying).referee().judge().reason()).isEqualTo("red1 is not upright");

    Stage stage = stage(lying);
    assertThat(run(stage).isDone()).isTrue();
    assertThat(stage.referee().judge().success()).isTrue();
  }

  @Test
  void aSortedTableThatStillMovesIsNoSuccess() {
    Stage stage = stage(Scenes.piles(SORTED));
    Vec3 from = body(stage, GREEN_1).pose().position();
    carry(stage, GREEN_1, new Route(List.of(from, from.plus(new Vec3(0, 0.2, 0))), 0.1));
    assertThat(stage.referee().judge().reason()).isEqualTo("green1 is not at rest");
  }

  @Test
  void theProgramWaitsForAMovingBlockBeforeItClaimsAnything() {
    Stage stage = stage(Scenes.piles(SORTED));
    Vec3 from = body(stage, RED_2).pose().position();
    Vec3 to = Table.spot(0.5, 0.9).withZ(RED_2.height() / 2);
    double high = from.z() + 0.02;
    carry(stage, RED_2, new Route(List.of(from, from.withZ(high), to.withZ(high), to), 0.5));
    assertThat(run(stage).isDone()).isTrue();
    assertThat(stage.referee().judge().success()).isTrue();
    assertThat(journal.metrics()).containsEntry("moves", 1.0);
  }

  @Test
  void blocksOutOfReachEndTheTrialWithTheReason() {
    List<Placed> layout = new ArrayList<>(Scenes.pile(new Vec3(0.74, 0.63, 0), List.of(RED_1)));
    layout.addAll(Scenes.pile(new Vec3(0.74, -0.63, 0), List.of(RED_2)));
    Stage stage = stage(layout);
    Outcome outcome = run(stage);
    assertThat(outcome.isDone()).isFalse();
    assertThat(outcome.reason()).contains("cannot reach for red");
    assertThat(stage.referee().judge().success()).isFalse();
  }

  private static Stage stage(List<Placed> layout) {
    return BlocksStage.of("lwa-sdh", layout, Objective.PILE_PER_COLOUR, TRACKED, 1);
  }

  private static Verdict judge(List<List<Block>> piles) {
    return stage(Scenes.piles(piles)).referee().judge();
  }

  private static Body body(Stage stage, Block block) {
    return ((Simulation) stage.robot()).object(block.name());
  }

  private static void carry(Stage stage, Block block, Route route) {
    Simulation simulation = (Simulation) stage.robot();
    OutsideHand hand = new OutsideHand(body(stage, block), block.width(), route, 0);
    simulation.onStep(() -> hand.pull(simulation.time()));
  }

  private Outcome run(Stage stage) {
    Executive program =
        new BlocksWorld()
            .programs(Optional.empty(), TRACKED)
            .create(stage.robot().description(), journal, 1);
    return new ControlLoop(stage.robot(), journal, 300).run(program);
  }
}
