package prehend.worlds.internal.bottle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.Progress;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;
import prehend.core.settings.Settings;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Event;
import prehend.core.skill.Executive;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.learning.asm.AsmLearner;
import prehend.learning.asm.AsmModel;
import prehend.learning.asm.Experience;
import prehend.worlds.Lesson;
import prehend.worlds.Stage;
import prehend.worlds.Teachable;
import prehend.worlds.Verdict;
import prehend.worlds.World;

class BottleTest {
  private static final World OPEN = new BottleWorld();
  private static final Map<String, String> UNDISTURBED = Map.of();

  private final Journal journal = new Journal();

  /** Runs a trial; {@code damage} may spoil each observation before the program sees it. */
  private Ending run(
      World world, Optional<Path> model, Map<String, String> given, Consumer<Robot> damage) {
    Settings settings = Settings.of(world.settings(), given);
    Stage stage = world.stage(world.robots().get(0), settings, 5);
    Robot robot = new Damaged(stage.robot(), damage);
    Executive program = world.programs(model, settings).create(robot.description(), journal, 5);
    Outcome outcome = new ControlLoop(robot, journal, world.timeLimit(settings)).run(program);
    return new Ending(outcome, stage.referee().judge());
  }

  private Verdict succeed(World world, Optional<Path> model, Map<String, String> given) {
    Ending ending = run(world, model, given, robot -> {});
    assertThat(ending.outcome.isDone()).as(ending.outcome.reason()).isTrue();
    assertThat(ending.verdict.success()).as(ending.verdict.reason()).isTrue();
    return ending.verdict;
  }

  private List<Event> switches() {
    return journal.events().stream().filter(event -> event.type() == Event.Type.SWITCH).toList();
  }

  private List<String> switchesTo() {
    return switches().stream().map(event -> String.valueOf(event.details().get("to"))).toList();
  }

  private static Consumer<Robot> from(double time, String name, double value) {
    return robot -> {
      if (robot.observe().time() > time) {
        Arrays.fill(
            robot.observe().reading(robot.description().sensor(name, Sensor.class)).values(),
            value);
      }
    };
  }

  @Test
  void aBottleThatIsCarriedAsideIsOpenedWithOneSwitch() {
    Verdict verdict = succeed(OPEN, Optional.empty(), Map.of("perturb", "move-bottle"));
    assertThat(verdict.metrics().get("bottleTravel")).isGreaterThan(0.04);
    assertThat(switchesTo()).containsExactly("remove");
    assertThat(switches().get(0).details()).containsEntry("from", "unscrew");
  }

  @Test
  void aPullIsNoticedAndRecoveredFrom() {
    Verdict verdict = succeed(OPEN, Optional.empty(), Map.of("perturb", "pull-arm"));
    assertThat(switchesTo()).containsExactly("recover", "remove");
    assertThat(switches().get(0).time() - verdict.metrics().getOrDefault("perturbedAt", 0.0))
        .isBetween(0.0, 0.3);
  }

  @Test
  void theRefereeCatchesAClaimThatComesTooEarly() {
    Ending ending = run(OPEN, Optional.empty(), Map.of("monitor", "false"), robot -> {});
    assertThat(ending.outcome.isDone()).isTrue();
    assertThat(ending.verdict.reason()).isEqualTo("the cap is still on the bottle");
  }

  @Test
  void theCapIsScrewedTight() {
    succeed(new BottleCloseWorld(), Optional.empty(), UNDISTURBED);
    assertThat(switchesTo()).containsExactly("release");
  }

  @Test
  void aFailingSensorStopsTheRobotWithItsName() {
    assertThat(run(OPEN, Optional.empty(), UNDISTURBED, from(1, "right_wrist", Double.NaN)).outcome)
        .isEqualTo(Outcome.failed("sensor \"right_wrist\" reads no number"));
    assertThat(run(OPEN, Optional.empty(), UNDISTURBED, from(1, "depth", 0)).outcome.reason())
        .startsWith("lost the bottle: the depth camera");
    assertThat(journal.time()).isLessThan(1.4);
  }

  @Test
  void openingIsTaughtInStepsAndLearnedAfresh(@TempDir Path folder) {
    Path first = teach(folder.resolve("first"), Map.of("runs", "1"));
    Path second = teach(folder.resolve("second"), Map.of("runs", "6", "from", first.toString()));
    Experience taught = Experience.read(List.of(second), Settings.DEFAULTS, warning -> {});
    assertThat(taught.graph().node("unscrew").successors()).containsExactly("retreat", "remove");
    AsmModel model = AsmLearner.learn(taught, Settings.DEFAULTS).model();
    assertThat(model.features()).hasSize(61);
    model.write(folder.resolve("model.json"));
    succeed(OPEN, Optional.of(folder.resolve("model.json")), UNDISTURBED);
  }

  private static Path teach(Path folder, Map<String, String> given) {
    Teachable world = new BottleWorld();
    Settings settings = Settings.of(world.teachingSettings(), given);
    world.teach(new Lesson("wam-pair", settings, 1, 77, folder, Progress.NONE));
    return folder;
  }

  private record Ending(Outcome outcome, Verdict verdict) {}

  private record Damaged(Robot robot, Consumer<Robot> damage) implements Robot {
    @Override
    public RobotDescription description() {
      return robot.description();
    }

    @Override
    public Observation observe() {
      return robot.observe();
    }

    @Override
    public Observation step(Command command) {
      robot.step(command);
      damage.accept(robot);
      return robot.observe();
    }

    @Override
    public void hold() {
      robot.hold();
    }

    @Override
    public void close() {
      robot.close();
    }
  }
}
