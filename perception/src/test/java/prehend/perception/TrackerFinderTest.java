package prehend.perception;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.model.Inertia;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.PoseTracker;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;

class TrackerFinderTest {
  private static final double PERIOD = 0.01;
  private static final Pose CUP = new Pose(new Vec3(0.4, 0.1, 0), Rotation.about(Vec3.UNIT_Z, 3));
  private final PoseTracker tracker = new PoseTracker("tracker", List.of("cup", "pen"), 100);
  private final TrackerFinder finder = new TrackerFinder(tracker);
  private int cycles;

  @Test
  void averagesNoiseAwayWhateverTheSignOfTheQuaternion() {
    SplittableRandom random = new SplittableRandom(1);
    look(
        0,
        cycle -> {
          double[] values = cupAt(CUP.shifted(Vec3.UNIT_X.times(0.005 * random.nextGaussian())));
          for (int i = 3; i < 7 && cycle % 2 == 0; i++) {
            values[i] = -values[i];
          }
          return values;
        });
    Pose seen = finder.sightings().get(0).worldFromObject();
    assertThat(seen.position().distanceTo(CUP.position())).isLessThan(0.002);
    assertThat(seen.orientation().angleTo(CUP.orientation())).isLessThan(1e-9);
  }

  @Test
  void looksLongerThroughMoreNoise() {
    SplittableRandom random = new SplittableRandom(2);
    look(0, cycle -> cupAt(CUP.shifted(Vec3.UNIT_X.times(0.001 * random.nextGaussian()))));
    assertThat(cycles).isEqualTo(30);
    look(0, cycle -> cupAt(CUP.shifted(Vec3.UNIT_X.times(0.012 * random.nextGaussian()))));
    // The mean of n readings has 1 mm of error at n = 12².
    assertThat(cycles).isBetween(100, 200);
  }

  @Test
  void leavesOutAnObjectThatItOnlyGlimpses() {
    look(
        0,
        cycle -> {
          double[] values = cupAt(CUP);
          if (cycle % 5 == 0) {
            Pose.IDENTITY.copyTo(values, 7);
          }
          return values;
        });
    assertThat(finder.sightings()).extracting(Sighting::object).containsExactly("cup");
  }

  @Test
  void ignoresReadingsMeasuredBeforeTheLook() {
    look(0.105, cycle -> cupAt(cycle <= 10 ? Pose.IDENTITY : CUP));
    assertThat(finder.sightings().get(0).worldFromObject().position().distanceTo(CUP.position()))
        .isLessThan(1e-9);
  }

  @Test
  void failsIfNothingNewArrives() {
    Outcome outcome = look(100, cycle -> cupAt(CUP));
    assertThat(outcome).isEqualTo(Outcome.failed("the tracker \"tracker\" sends no readings"));
  }

  private static double[] cupAt(Pose pose) {
    double[] values = new double[14];
    Arrays.fill(values, Double.NaN);
    pose.copyTo(values, 0);
    return values;
  }

  private Outcome look(double delay, IntFunction<double[]> readings) {
    RobotModel model =
        new RobotModel("none", List.of(new Link("world", Inertia.NONE, List::of)), List.of());
    Observation observation =
        new Observation(new RobotDescription("none", model, PERIOD, List.of(), List.of(tracker)));
    Skill look = finder.look().get(0);
    look.start(observation);
    Outcome outcome = Outcome.RUNNING;
    for (int cycle = 1; outcome.isRunning(); cycle++) {
      observation.setTime(cycle * PERIOD);
      observation.reading(tracker).update(cycle * PERIOD - delay, readings.apply(cycle));
      cycles = cycle;
      outcome = look.step(observation, new Command(0));
    }
    return outcome;
  }
}
