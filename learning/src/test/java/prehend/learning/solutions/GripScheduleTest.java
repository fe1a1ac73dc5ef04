package prehend.learning.solutions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import prehend.core.recording.Recording;

class GripScheduleTest {
  private static final double STROKE = 0.085;
  private static final double SPEED = 0.15;

  /** Closes at 2 s on something 40 mm wide and opens at 6 s, with a regression's ripple. */
  private final GripSchedule pickAndPlace =
      schedule(t -> STROKE - travel(t - 2) + travel(t - 6) + 0.001 * Math.sin(20 * t));

  @Test
  void readsTheTeachersCommandsBackFromTheOpening() {
    assertThat(pickAndPlace.actions())
        .extracting(GripSchedule.Action::grasps)
        .containsExactly(true, false);
    assertThat(pickAndPlace.actions().get(0).start()).isCloseTo(2, within(0.03));
    assertThat(pickAndPlace.actions().get(1).start()).isCloseTo(6, within(0.03));
    assertThat(List.of(1.0, 4.0, 7.0))
        .map(pickAndPlace::isClosedAt)
        .containsExactly(false, true, false);
  }

  @Test
  void anEmptyHandEntersBeforeTheGraspAndAFullOneWellBeforeTheRelease() {
    assertThat(pickAndPlace.entries(pickAndPlace.stageReached(4, false)).to()).isLessThan(2);
    GripSchedule.Span carrying = pickAndPlace.entries(pickAndPlace.stageReached(4, true));
    assertThat(carrying.from()).isGreaterThan(2.3);
    assertThat(carrying.to()).isLessThan(5);
  }

  @Test
  void aGripperThatNeverMovesStaysAsItWasShown() {
    assertThat(schedule(t -> STROKE).isClosedAt(3)).isFalse();
    assertThat(schedule(t -> 0.02).isClosedAt(3)).isTrue();
    assertThat(schedule(t -> 0.02).entries(0).from()).isZero();
  }

  private static double travel(double time) {
    return Math.max(0, Math.min(STROKE - 0.04, SPEED * time));
  }

  private static GripSchedule schedule(DoubleUnaryOperator opening) {
    Recording.Builder mean = Recording.builder("mean", List.of("gripper"));
    for (int i = 0; i <= 800; i++) {
      mean.add(i / 100.0, new double[] {opening.applyAsDouble(i / 100.0)});
    }
    return new GripSchedule(mean.build(), STROKE, SPEED);
  }
}
