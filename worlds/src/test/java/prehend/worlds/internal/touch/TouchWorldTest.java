package prehend.worlds.internal.touch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import prehend.core.Progress;
import prehend.core.Seeds;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.core.settings.Settings;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Event;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.learning.graph.GraphLearner;
import prehend.learning.graph.SkillGraph;
import prehend.learning.graph.SkillLearner;
import prehend.learning.graph.TouchRig;
import prehend.sim.Body;
import prehend.sim.Simulation;
import prehend.worlds.Lesson;
import prehend.worlds.Stage;
import prehend.worlds.Verdict;
import prehend.worlds.World;
import prehend.worlds.Worlds;

class TouchWorldTest {
  private record Result(Outcome outcome, Verdict verdict, Journal journal) {}

  private static Result run(
      World world, Optional<Path> model, long seed, Map<String, String> given) {
    Settings settings = Settings.of(world.settings(), given);
    Stage stage = world.stage(PinchingWam.NAME, settings, seed);
    Journal journal = new Journal();
    Outcome outcome =
        new ControlLoop(stage.robot(), journal, world.timeLimit(settings))
            .run(
                world.programs(model, settings).create(stage.robot().description(), journal, seed));
    return new Result(outcome, stage.referee().judge(), journal);
  }

  @ParameterizedTest
  @ValueSource(strings = {"grasp", "screw", "peg"})
  void aMisplacedObjectIsNoticedAndThenFound(String name) {
    World world = Worlds.named(name);
    Result halted = run(world, Optional.empty(), 1, Map.of("misplace", "true", "recover", "false"));
    assertThat(halted.outcome.reason()).contains("failure mode");
    assertThat(halted.verdict.success()).isFalse();
    Result recovered = run(world, Optional.empty(), 1, Map.of("misplace", "true"));
    assertThat(recovered.outcome.isDone()).as(recovered.outcome.reason()).isTrue();
    assertThat(recovered.verdict.success()).isTrue();
    assertThat(recovered.journal.events()).anyMatch(event -> event.type() == Event.Type.SWITCH);
  }

  @Test
  void aGraphLearnedAfreshDoesTheTask(@TempDir Path folder) {
    GraspWorld world = new GraspWorld();
    List<Path> files =
        world.teach(new Lesson(PinchingWam.NAME, Settings.DEFAULTS, 3, 5, folder, Progress.NONE));
    List<Recording> demos = RecordingFiles.readAll(files, Settings.DEFAULTS, warning -> {});
    List<Double> changepoints = SkillLearner.changepoints(demos.get(0), true, Settings.DEFAULTS);
    assertThat(ContactEvents.Score.of(ContactEvents.of(files.get(0)).orElseThrow(), changepoints))
        .returns(1.0, ContactEvents.Score::recall);
    SkillGraph skills = SkillLearner.learn(demos, Settings.DEFAULTS, 0, Progress.NONE).skills();
    assertThat(skills.size()).isEqualTo(5);
    Settings brief =
        Settings.of(
            GraphLearner.SETTINGS, Map.of("replays", "3", "misplaced", "5", "practice", "1"));
    Path model = folder.resolve("graph.json");
    GraphLearner.learn(skills, world.experimenter(), brief, 0, Progress.NONE).write(model);
    Result result = run(world, Optional.of(model), 2, Map.of());
    assertThat(result.outcome.isDone() && result.verdict.success()).isTrue();
    assertThatThrownBy(() -> new PegWorld().programs(Optional.of(model), Settings.DEFAULTS))
        .hasMessageContaining("about the cylinder, not the board");
  }

  @Test
  void aNovelModeHaltsTheRobotAndIsKept() {
    World world = new ScrewWorld();
    Stage stage = world.stage(PinchingWam.NAME, Settings.DEFAULTS, 1);
    Simulation simulation = (Simulation) stage.robot();
    Body tool = simulation.object(Bench.TOOL);
    // Someone pulls the screwdriver out of the hand.
    simulation.onStep(
        () -> {
          if (simulation.time() > 1.5 && simulation.time() < 1.52) {
            Vec3 pull = tool.pose().orientation().rotate(Vec3.UNIT_Y).times(90);
            tool.addForce(pull, tool.centreOfMass());
          }
        });
    Journal journal = new Journal();
    Outcome outcome =
        new ControlLoop(simulation, journal, 60)
            .run(
                world
                    .programs(Optional.empty(), Settings.DEFAULTS)
                    .create(simulation.description(), journal, 1));
    assertThat(outcome.reason()).contains("novel mode");
    assertThat(journal.events()).anyMatch(event -> event.details().containsKey("signature"));
  }

  @Test
  void theArmMisjudgesItsToolByUpToOneAndAHalfCentimetres() {
    RobotModel model = PinchingWam.ROBOT.model();
    RandomGenerator random = Seeds.stream(1, "postures");
    Kinematics kinematics = new Kinematics(model);
    int tool = model.linkIndex(TouchRig.TOOL);
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (int i = 0; i < 2000; i++) {
      double[] posture =
          model.dofs().stream()
              .mapToDouble(dof -> random.nextDouble(dof.limits().lower(), dof.limits().upper()))
              .toArray();
      kinematics.update(posture);
      Vec3 truth = kinematics.pose(tool).position();
      for (int joint : PinchingWam.STRETCHING) {
        posture[joint - 1] += PinchingWam.stretch(joint, posture[joint - 1]);
      }
      kinematics.update(posture);
      errors.accept(kinematics.pose(tool).position().distanceTo(truth));
    }
    assertThat(errors.getMax()).isBetween(0.013, 0.016);
    assertThat(errors.getMin()).isLessThan(0.002);
  }

  @Test
  void aChangepointFindsOneEventAtMost() {
    assertThat(ContactEvents.Score.of(List.of(1.0, 1.3, 5.0), List.of(1.2, 4.0, 5.1, 5.2)))
        .isEqualTo(new ContactEvents.Score(3, 4, 2));
  }
}
