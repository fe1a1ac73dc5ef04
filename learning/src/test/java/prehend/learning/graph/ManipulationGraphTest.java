package prehend.learning.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.skill.Outline;
import prehend.learning.graph.ManipulationGraph.Label;

/**
 * On a graph of two skills, whose first ends in mode 1 near the object and in mode 2 far from it.
 */
class ManipulationGraphTest {
  private static final ContactState NEAR = new ContactState(1, 1);
  private static final ContactState FAR = new ContactState(1, 2);
  private static final ContactState DONE = new ContactState(2, 1);
  private static final ContactState MISSED = new ContactState(2, 2);
  private static final double BASIN = 0.004;
  private static final double[] WALLED = {0, 99, 99, 99, 99, 0, 0, 99, 0};
  private static final double[] FLAT = {0, 0, 0, 0, 0, 0, 0, 99, 0};
  private static final double[] STRANGE = {900, 0, 0, 0, 0, 900, 900, 0, 900};

  private final ManipulationGraph graph = graph();

  private static ManipulationGraph graph() {
    SkillGoal goal = new SkillGoal(Pose.IDENTITY, Vec3.ZERO, List.of(1.0), 1.5);
    List<SkillGraph.Edge> edges =
        List.of(
            new SkillGraph.Edge(0, 1, 1),
            new SkillGraph.Edge(1, 2, 1),
            new SkillGraph.Edge(2, -1, 1));
    SkillGraph skills = new SkillGraph("box", List.of(goal, goal, goal), edges);
    List<Rehearsal> rehearsals = new ArrayList<>();
    Experience experience = new Experience();
    for (int x = -4; x <= 4; x++) {
      for (int y = -4; y <= 4; y++) {
        Vec3 place = new Vec3(x, y, 0).times(0.0018);
        boolean hits = place.norm() < BASIN;
        List<ContactState> states = hits ? List.of(NEAR, DONE) : List.of(FAR, MISSED);
        rehearsals.add(new Rehearsal(place, states, hits));
        experience.add(
            new Experience.Transition(ContactState.START, Move.perform(1), states.get(0)));
        experience.add(new Experience.Transition(states.get(0), Move.perform(2), states.get(1)));
      }
    }
    Modes modes = Modes.discover(List.of(WALLED, FLAT), 55, 0.3, 0);
    return new ManipulationGraph(
        skills, modes, GraphLearner.successes(skills, rehearsals), experience, rehearsals);
  }

  @Test
  void statesOfSuccessfulReplaysAreSuccesses() {
    assertThat(graph.successes).containsExactly(NEAR, DONE);
  }

  @Test
  void theExpectedTimeIsThatOfAGeometricSeries() {
    double chance = 13 / 81.0;
    double skill = 1.5 + 2.5;
    double retry = skill + 2;
    assertThat(new Planner(graph, graph.experience()).timeToGoal(FAR))
        .isCloseTo(retry / chance + skill, within(0.05));
  }

  @Test
  void experienceDecidesBetweenSearchingAndBackingOff() {
    Experience lucky = graph.experience();
    lucky.add(new Experience.Transition(FAR, Move.search(1), NEAR));
    assertThat(new Planner(graph, lucky).best(FAR)).contains(Move.search(1));
    Experience unlucky = graph.experience();
    unlucky.add(new Experience.Transition(FAR, Move.search(1), FAR));
    assertThat(new Planner(graph, unlucky).best(FAR)).contains(Move.BACK_OFF);
  }

  @Test
  void theLastSkillIsNotTriedFromAFailure() {
    assertThat(new Planner(graph, graph.experience()).moves(FAR)).doesNotContain(Move.perform(2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 2.5, 4, 5.5})
  void theSearchFindsTheObjectInAnyDirection(double angle) {
    Vec3 truth = Rotation.about(Vec3.UNIT_Z, angle).rotate(new Vec3(0.008, 0, 0));
    Whereabouts whereabouts = new Whereabouts(graph);
    Vec3 aim = Vec3.ZERO;
    for (int attempt = 0; attempt < 10 && aim.distanceTo(truth) >= BASIN; attempt++) {
      whereabouts.update(aim, List.of(FAR));
      aim = whereabouts.bestAim();
    }
    assertThat(aim.distanceTo(truth)).isLessThan(BASIN);
  }

  @Test
  void aGoalForgivesLessThanOtherModes() {
    double[] oneWallShort = {0, 0, 99, 99, 99, 0, 0, 99, 0};
    assertThat(graph.modes.recognise(oneWallShort, mode -> false)).isEqualTo(1);
    assertThat(graph.modes.recognise(oneWallShort, mode -> mode == 1)).isEqualTo(Modes.NOVEL);
  }

  @Test
  void aSignatureIsWithinItsMarginJustWhenItIsRecognisedAsASuccess() {
    Random random = new Random(1);
    Set<Boolean> verdicts = new HashSet<>();
    for (int i = 0; i < 500; i++) {
      double[] signature = (i % 2 == 0 ? WALLED : FLAT).clone();
      Arrays.setAll(signature, part -> Math.abs(signature[part] + 45 * random.nextGaussian()));
      int skill = 1 + random.nextInt(2);
      int mode =
          graph.modes.recognise(signature, own -> graph.isGoal(new ContactState(skill, own)));
      boolean success = graph.isOnTrack(new ContactState(skill, mode));
      Modes.Margin margin = graph.margin(skill, signature);
      assertThat(margin.distance() <= margin.limit()).isEqualTo(success);
      verdicts.add(success);
    }
    assertThat(verdicts).hasSize(2);
  }

  @Test
  void theOutlineSaysWhatEachStateMeansAndFeelsLike() {
    Outline outline = graph.outline();
    assertThat(outline.parts())
        .filteredOn(part -> part.role() != Outline.Role.PLAIN)
        .map(
            part -> part.name() + " " + part.role() + " " + part.lines().stream().limit(1).toList())
        .containsExactly(
            "start START []",
            "skill 1, mode 1 SUCCESS [the tool cannot move +x, −x, +y, −y, +z]",
            "skill 1, mode 2 FAILURE [the tool cannot move +z]",
            "skill 2, mode 1 GOAL [the tool cannot move +x, −x, +y, −y, +z]",
            "skill 2, mode 2 FAILURE [the tool cannot move +z]");
    assertThat(outline.links())
        .contains(new Outline.Link("start", "skill 1, mode 1", "perform 1, 13 of 81 times", 13));
  }

  @Test
  void aLabelledNovelModeIsKnownFromThenOn() {
    assertThat(graph.modes.recognise(STRANGE, mode -> false)).isEqualTo(Modes.NOVEL);
    String event =
        "{\"events\": [{\"type\": \"mode\", \"from\": [0, 0], \"move\": \"perform\", \"skill\": 1,"
            + " \"mode\": 0, \"signature\": "
            + Arrays.toString(STRANGE)
            + "}]}";
    DataNode run = DataNode.parse(Path.of("run.json"), event);
    assertThatThrownBy(() -> graph.updated(run, Label.NONE)).hasMessageContaining("Label it");
    ManipulationGraph wiser = graph.updated(run, Label.FAILURE);
    assertThat(wiser.modes.recognise(STRANGE, mode -> false)).isEqualTo(3);
    assertThat(wiser.isOnTrack(new ContactState(1, 3))).isFalse();
    assertThat(graph.updated(run, Label.SUCCESS).isOnTrack(new ContactState(1, 3))).isTrue();
  }

  @Test
  void theFileReadsBackAndABrokenOneNamesItsLine(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("graph.json");
    graph.write(file);
    String text = Files.readString(file);
    ManipulationGraph.read(file).write(file);
    assertThat(file).hasContent(text);
    assertThatThrownBy(
            () -> ManipulationGraph.parse(file, text.replace("\"to\" : 2", "\"to\" : 7")))
        .isInstanceOf(InputException.class)
        .hasMessageMatching(".*graph.json:\\d+: \"to\" is \"7\".*");
  }

  @Test
  void theDrawingShowsModesGoalAndProbabilities() {
    assertThat(graph.toDot())
        .contains("subgraph cluster_2", "s0m0 -> s1m1 [label=\"0.16\"]")
        .contains("s2m1 [label=\"skill 2\", fillcolor=palegreen, peripheries=2]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[ 1, 0 ]", "[ 0, 1 ]", "[ 0, 0 ]"})
  void aMoveThatEndsInNoSkillOrNoModeIsRefused(String state) {
    String text =
        GraphFile.FORMAT
            .text(GraphFile.content(graph))
            .replace("\"to\" : [ 1, 1 ]", "\"to\" : " + state);
    assertThatThrownBy(() -> ManipulationGraph.parse(Path.of("graph.json"), text).outline())
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("graph.json:");
  }
}
