package prehend.viewer.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class PlayheadTest {
  @Test
  void playsAtItsSpeedPausesStepsAndSeeks() {
    Playhead playhead = new Playhead(Runs.steady(501), Playhead.Source.LOG, 2);

    playhead.advance(0.5);
    playhead.scaleSpeed(0.5);
    playhead.advance(0.01);
    playhead.togglePause();
    playhead.advance(3);
    assertThat(playhead.time()).isCloseTo(1.01, within(1e-9));
    playhead.stepForward();
    playhead.stepForward();
    assertThat(playhead.time()).isCloseTo(1.04, within(1e-9));
    playhead.stepBack();
    assertThat(playhead.time()).isCloseTo(1.02, within(1e-9));
    assertThat(playhead.isLive()).isFalse();
    playhead.seek(99);
    assertThat(playhead.time()).isEqualTo(10);
    assertThat(playhead.isAtEnd()).as("while paused").isFalse();
    playhead.togglePause();
    assertThat(playhead.isAtEnd()).isTrue();
  }

  @Test
  void aSimulationComputesOneFrameForEachStepAndRunsOnOnceReleased() throws InterruptedException {
    Film film = Runs.steady(1);
    Playhead playhead = new Playhead(film, Playhead.Source.SIMULATION, 1);
    Thread simulation =
        new Thread(
            () -> {
              for (int i = 1; i <= 100; i++) {
                playhead.awaitDemandAfter(film.end());
                film.add(Runs.frame(i * Filmer.FRAME_PERIOD));
              }
            });
    simulation.start();

    for (int steps = 1; steps <= 3; steps++) {
      playhead.stepForward();
      while (film.end() < steps * Filmer.FRAME_PERIOD || !playhead.isHoldingBack()) {
        Thread.sleep(1);
      }
      assertThat(film.between(0, 9)).hasSize(steps + 1);
    }
    playhead.release();
    simulation.join();
    assertThat(film.end()).isEqualTo(2);
  }

  @Test
  void aRealRobotIsFollowedAcrossGapsAndAgainAfterAPause() {
    Film film = Runs.steady(2);
    Playhead playhead = new Playhead(film, Playhead.Source.REAL_ROBOT, 1);

    film.add(Runs.frame(5));
    assertThat(playhead.time()).isEqualTo(5);
    playhead.togglePause();
    film.add(Runs.frame(8));
    playhead.togglePause();
    playhead.advance(1);
    assertThat(playhead.time()).isEqualTo(6);
    playhead.seek(Double.POSITIVE_INFINITY);
    film.add(Runs.frame(20));
    assertThat(playhead.time()).isEqualTo(20);
  }
}
