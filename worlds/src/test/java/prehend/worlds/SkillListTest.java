package prehend.worlds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.core.skill.SkillList;
import prehend.sim.Drive;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;

/** The built-in skills, task variables and predicates, as a file names them. */
class SkillListTest {
  private static final String GOAL = "on(cube, plate), upright(cube), not on(cube, table)";

  private final Simulation simulation =
      new Simulation(
          Scene.builder(BuiltInRobots.ur5eRobotiq())
              .posture(2.9, -1.6, 1.8, -1.8, -1.6, -1.8, 0)
              .drive("hand", Drive.gripper(60))
              .add(
                  SceneObject.fixture("table", new Shape.Box(0.5, 1, 0.1), Pose.at(0.55, 0, -0.05)))
              .add(
                  SceneObject.fixture(
                      "plate", new Shape.Cylinder(0.06, 0.02), Pose.at(0.5, 0.2, 0.01)))
              .add(
                  SceneObject.free(
                      "cube", new Shape.Box(0.04, 0.04, 0.06), 0.1, Pose.at(0.5, 0, 0.03)))
              .build(),
          0);
  private final Referee referee = new GoalReferee(simulation, GOAL);

  @Test
  void aListPicksAndPlaces() {
    Outcome outcome =
        run(
            move(0, 0.15)
                + move(0, 0.04)
                + "- {skill: gripper, closed: true}\n"
                + move(0, 0.15)
                + move(0.2, 0.15)
                + move(0.2, 0.062)
                + "- {skill: gripper, closed: false}\n- {skill: wait, seconds: 3}");
    Verdict verdict = referee.judge();
    assertThat(outcome.isDone()).as(outcome.reason()).isTrue();
    assertThat(verdict.success()).as(verdict.reason()).isTrue();
    assertThat(verdict.metrics().get("peakForce")).isGreaterThan(0.1 * 9.81);
  }

  @Test
  void aListEndsAtItsFirstFailure() {
    assertThat(run("- {skill: gripper, closed: true}\n- {skill: wait, seconds: 30}"))
        .isEqualTo(Outcome.failed("the gripper closed on nothing"));
    assertThat(run(move(3, 0)).reason()).contains("position on line 4");
    Verdict verdict = referee.judge();
    assertThat(verdict.success()).isFalse();
    assertThat(verdict.reason()).contains("but found on(cube, table)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          []                                                              | no skill
          [{skill: mvoe}]                                                 | Did you mean "move"
          [{skill: wait, second: 1}]                                      | Did you mean "seconds"
          [{skill: wait, seconds: -1}]                                    | from 0.01
          [{skill: move, tasks: []}]                                      | no task
          [{skill: move, tasks: [{variable: place}]}]                     | position, direction
          [{skill: move, tasks: [{variable: position, link: tol}]}]       | Did you mean "tool"
          [{skill: move, tasks: [{variable: position, link: tool, target: [1]}]}]       | 3
          [{skill: move, tasks: [{variable: position, link: tool, within: 0}]}]         | above 0
          [{skill: move, tasks: [{variable: direction, link: tool, axis: [0, 0, 0]}]}]  | no length
          """)
  void aMistakeIsPlaced(String list, String message) {
    assertThatThrownBy(() -> run(list))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("list.yaml:1:")
        .hasMessageContaining(message);
  }

  @Test
  void aGoalIsCheckedBeforeTheTrial() {
    assertThatThrownBy(() -> new GoalReferee(simulation, "uprite(cube)"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("upright");
  }

  private static String move(double y, double z) {
    return """
        - skill: move
          seconds: 1
          tasks:
            - {variable: position, link: tool, target: [0.5, %s, %s]}
            - {variable: direction, link: tool, axis: [0, 0, 1], target: [0, 0, -1]}
            - {variable: direction, link: tool, axis: [0, 1, 0], target: [0, 1, 0]}
        """
        .formatted(y, z);
  }

  private Outcome run(String list) {
    DataNode skills = DataNode.parse(Path.of("list.yaml"), list);
    return new ControlLoop(simulation, new Journal(), 20)
        .run(new SkillList(skills, simulation.description()));
  }
}
