package prehend.learning.solutions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.recording.Recorder;
import prehend.core.recording.Recording;
import prehend.core.recording.Signals;
import prehend.core.robot.Observation;
import prehend.core.skill.Anomaly;
import prehend.core.skill.Bands;
import prehend.core.skill.Monitor;

class SolutionMonitorTest {
  private static final SolutionPool POOL = SolutionLearner.learn(new Carries(2).sorting(3));
  private static final Solution LIGHT = POOL.solutions().get(0);
  private static final Solution HEAVY = POOL.solutions().get(1);

  private final Observation observation = new Observation(BuiltInRobots.lwrRobotiq());
  private final Random random = new Random(1);
  private double dropAt = Double.POSITIVE_INFINITY;
  private double carrySeconds;

  /** A grip that closes, carries for any time, and is released by opening the hand. */
  private final Signals touch =
      Signals.of(
          List.of("pad.left", "pad.right", "opening"),
          (seen, values) -> {
            double t = seen.time();
            double closed = Math.max(0, Math.min(1, Math.min(2 * t, 2 * (carrySeconds + 1 - t))));
            double force = t < dropAt ? Math.max(0, 50 * closed - 40) : 0;
            values[0] = force + 0.1 * random.nextGaussian();
            values[1] = force + 0.1 * random.nextGaussian();
            values[2] = 0.08 - 0.04 * closed;
          });

  @Test
  void anUnexpectedWeightLeadsToTheOtherSolutionAtAnyLoopRate() {
    for (double period : new double[] {0.001, 0.02, 0.05}) {
      Recording heavier =
          Carries.plus(LIGHT.mean(), "fz", t -> t > 0.35 * LIGHT.duration() ? -7 : 0);
      SolutionMonitor monitor = POOL.monitor(LIGHT, playing(heavier), observation::time);

      assertThat(run(monitor, LIGHT.duration(), period))
          .isNotNull()
          .extracting(Anomaly::modality)
          .isEqualTo("force");

      assertThat(observation.time() - 0.35 * LIGHT.duration()).isBetween(0.1, 0.4);
      assertThat(monitor.distance("force"))
          .isGreaterThan(5)
          .isGreaterThan(monitor.distance("position"));
      Alternative next = monitor.nearest(HEAVY, 0, HEAVY.duration());
      assertThat(next.time() / HEAVY.duration()).isCloseTo(0.39, within(0.08));
      assertThat(monitor.nearest(HEAVY, 0, 1).distance()).isGreaterThan(next.distance());
    }
  }

  @Test
  void itsBandsShowTheChannelThatStrayedAndAreAbsentWhileNothingIsJudged() {
    Signals aside = playing(Carries.plus(LIGHT.mean(), "y", t -> 0.2));
    SolutionMonitor judging = POOL.monitor(LIGHT, aside, observation::time);
    run(judging, 2, 0.01);
    Bands bands = judging.bands();
    int y = bands.channels().indexOf("y");
    assertThat(bands.values()[y] - bands.means()[y]).isCloseTo(0.2, within(0.01));
    assertThat(bands.deviations()[y]).isBetween(0.001, 0.03);

    SolutionMonitor waiting = POOL.monitor(LIGHT, aside, () -> Double.NaN);
    run(waiting, 2, 0.01);
    assertThat(waiting.bands().values()[y]).isFinite();
    assertThat(waiting.bands().means()[y]).isNaN();
  }

  @Test
  void nothingIsJudgedWhileTheSkillGivesNoTime() {
    Signals far = playing(Carries.plus(LIGHT.mean(), "x", t -> 1));
    assertThat(run(POOL.monitor(LIGHT, far, () -> Double.NaN), 2, 0.01)).isNull();
    assertThat(run(POOL.monitor(LIGHT, far, () -> 0), 2, 0.01)).isNotNull();
  }

  @Test
  void aMonitorLearnedFromRunsOfAnyLengthCatchesADrop() {
    List<Recording> runs = IntStream.range(0, 8).mapToObj(i -> recordCarry(2 + 0.5 * i)).toList();
    SolutionPool pool = SolutionLearner.learn(runs);
    assertThat(pool.solutions()).hasSize(1);

    for (double seconds : new double[] {1.5, 4.2, 12}) {
      carrySeconds = seconds;
      dropAt = Double.POSITIVE_INFINITY;
      assertThat(run(pool.monitor(pool.nominal(), touch), seconds + 1.5, 0.01)).isNull();
      dropAt = 0.7 * seconds;
      assertThat(run(pool.monitor(pool.nominal(), touch), seconds + 1.5, 0.01)).isNotNull();
      assertThat(observation.time() - dropAt).isBetween(0.0, 0.5);
    }
  }

  @Test
  void aCheckAllocatesNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    SolutionMonitor monitor = POOL.monitor(LIGHT, playing(LIGHT.mean()));
    run(POOL.monitor(LIGHT, playing(LIGHT.mean())), 1, 0.02);
    long before = threads.getCurrentThreadAllocatedBytes();
    Anomaly anomaly = run(monitor, LIGHT.duration(), 0.002);
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(anomaly).isNull();
    assertThat(allocated).isLessThan(1000);
  }

  private Recording recordCarry(double seconds) {
    carrySeconds = seconds;
    Recorder recorder = new Recorder("carry", touch, 0.01);
    run(recorder, seconds + 1.5, 0.005);
    return recorder.recording();
  }

  private static Signals playing(Recording recording) {
    return Signals.of(
        recording.channels(), (seen, values) -> recording.sampleAt(seen.time(), values));
  }

  private @Nullable Anomaly run(Monitor monitor, double seconds, double period) {
    observation.setTime(0);
    monitor.start(observation);
    for (int cycle = 1; cycle * period <= seconds; cycle++) {
      observation.setTime(cycle * period);
      Anomaly anomaly = monitor.check(observation);
      if (anomaly != null) {
        return anomaly;
      }
    }
    return null;
  }
}
