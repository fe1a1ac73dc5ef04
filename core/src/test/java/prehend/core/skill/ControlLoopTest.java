package prehend.core.skill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;

class ControlLoopTest {
  private final Clockwork robot = new Clockwork();
  private final Journal journal = new Journal();
  private final ControlLoop loop = new ControlLoop(robot, journal, 2);

  @Test
  void skillsRunInTurnAndTheRobotHoldsAfterwards() {
    Outcome outcome = loop.run(once(Decision.run(new Wait(0.5), new Wait(0.25))));
    assertThat(outcome.isDone()).isTrue();
    assertThat(journal.events()).extracting(Event::time).containsExactly(0.0, 0.5);
    assertThat(robot.steps).isEqualTo(75);
    assertThat(robot.holding).isTrue();
  }

  @Test
  void waitsTakeNoCycleMoreForRounding() {
    for (int wait = 1; wait <= 19; wait++) {
      loop.run(new Wait(0.1), List.of());
      assertThat(robot.steps).isEqualTo(10 * wait);
    }
  }

  @Test
  void anAnomalyEndsTheSkillInItsCycleAndSkipsTheRest() {
    Monitor late = new Alarm(() -> {});
    Outcome outcome = loop.run(once(Decision.run(new Wait(1), new Wait(1)).watchedBy(late)));
    assertThat(outcome.status()).isEqualTo(Outcome.Status.INTERRUPTED);
    assertThat(robot.steps).isEqualTo(10);
    assertThat(journal.events())
        .extracting(Event::type)
        .containsExactly(Event.Type.SKILL, Event.Type.ANOMALY, Event.Type.HALT);
  }

  @Test
  void theRobotHoldsWhenAProgramThrows() {
    Monitor broken =
        new Alarm(
            () -> {
              throw new IllegalStateException("broken");
            });
    assertThatThrownBy(() -> loop.run(new Wait(1), List.of(broken))).hasMessage("broken");
    assertThat(robot.holding).isTrue();
  }

  @Test
  void aProgramThatNeverMovesStillRunsOutOfTime() {
    Outcome outcome = loop.run((observation, previous) -> Decision.run(new Wait(0)));
    assertThat(outcome).isEqualTo(Outcome.failed("out of time after 2 s"));
    assertThat(robot.steps).isEqualTo(200);
  }

  @Test
  void metricsAreTotalsAndMedians() {
    for (double value : new double[] {100, 1, 4, 2}) {
      journal.count("total", value);
      journal.sample("median", value);
    }
    assertThat(journal.metrics()).isEqualTo(Map.of("total", 107.0, "median", 3.0));
  }

  private static Executive once(Decision first) {
    return (observation, previous) -> observation.time() == 0 ? first : Decision.finish(previous);
  }

  /** Goes off at 0.1 s. */
  private record Alarm(Runnable onAnomaly) implements Monitor {
    @Override
    public void start(Observation observation) {}

    @Override
    public @Nullable Anomaly check(Observation observation) {
      if (observation.time() < 0.1) {
        return null;
      }
      onAnomaly.run();
      return new Anomaly("force", value(), threshold());
    }

    @Override
    public double value() {
      return 2;
    }

    @Override
    public double threshold() {
      return 1;
    }
  }

  /** A robot in which only the clock moves. */
  private static final class Clockwork implements Robot {
    private final RobotDescription description = BuiltInRobots.ur5eRobotiq();
    private final Observation observation = new Observation(description);
    private int steps;
    private boolean holding;

    @Override
    public RobotDescription description() {
      return description;
    }

    @Override
    public Observation observe() {
      return observation;
    }

    @Override
    public Observation step(Command command) {
      holding = false;
      observation.setTime(++steps / 100.0);
      return observation;
    }

    @Override
    public void hold() {
      holding = true;
    }

    @Override
    public void close() {}
  }
}
