package prehend.control.dmp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.geometry.Wrench;

class DmpTest {
  private static final double DURATION = 2;
  private static final double STEP = 0.001;

  /** Minimum jerk along x, and a bump along y that ends where it began. */
  private static double[] curve(double share) {
    double s = share * share * share * (10 - 15 * share + 6 * share * share);
    return new double[] {0.3 * s, 0.1 * Math.sin(Math.PI * s)};
  }

  private static Dmp learned() {
    double[][] samples = new double[201][];
    Arrays.setAll(samples, t -> curve(t / 200.0));
    return Dmp.fit(samples, DURATION, 30);
  }

  private static Rotation twist(double share) {
    return Rotation.about(Vec3.UNIT_Z, 15 * curve(share)[0])
        .times(Rotation.about(Vec3.UNIT_X, 3 * curve(share)[1]));
  }

  private static void assertFollowsTheCurve(DmpRun run, double period) {
    while (run.progress() < 1) {
      run.step(period);
      assertThat(run.position()).containsExactly(curve(Math.min(1, run.progress())), within(2e-3));
    }
  }

  @Test
  void reproducesItsDemonstrationAtAnyControlRate() {
    assertFollowsTheCurve(learned().run(), STEP);
    assertFollowsTheCurve(learned().run(), 0.1);
  }

  @Test
  void withoutForcingItIsTheCriticallyDampedClosedForm() {
    DmpRun run = new Dmp(1, new double[] {0}, new double[] {0}, new double[2][1]).run();
    run.position()[0] = 1;
    IntStream.range(0, 2000).forEach(i -> run.step(1e-4));
    double decay = Math.sqrt(Canonical.STIFFNESS) * 0.2;
    assertThat(run.position()[0]).isCloseTo((1 + decay) * Math.exp(-decay), within(1e-3));
  }

  @Test
  void aChangeOfDurationInMotionKeepsThePath() {
    DmpRun run = learned().run();
    run.step(DURATION / 2);
    run.setDuration(DURATION / 4);
    run.step(DURATION / 16);
    assertThat(run.progress()).isCloseTo(0.75, within(1e-9));
    assertFollowsTheCurve(run, STEP);
  }

  @Test
  void aGoalThatMovesInMotionIsReachedWithoutAmplifyingTheBump() {
    DmpRun run = learned().run();
    run.step(0.3);
    run.goal()[1] += 0.02;
    while (run.progress() < 1) {
      run.step(STEP);
      assertThat(run.position()[1] - curve(run.progress())[1]).isBetween(-0.002, 0.022);
    }
    assertThat(run.position()).containsExactly(new double[] {0.3, 0.02}, within(5e-4));
  }

  @Test
  void canBeEnteredAtAnyPhase() {
    for (double entry : new double[] {0.2, 0.5, 0.9}) {
      DmpRun run = learned().run();
      run.setProgress(entry);
      for (int d = 0; d < 2; d++) {
        run.position()[d] = curve(entry)[d];
        run.velocity()[d] = (curve(entry + 1e-6)[d] - curve(entry)[d]) / 1e-6 / DURATION;
      }
      assertFollowsTheCurve(run, STEP);
    }
  }

  @Test
  void anOrientationTurnsPastHalfATurnWhateverTheSigns() {
    RandomGenerator random = Seeds.stream(1, "signs");
    List<Rotation> samples = new ArrayList<>();
    for (int t = 0; t <= 200; t++) {
      Rotation q = twist(t / 200.0);
      samples.add(random.nextBoolean() ? q : new Rotation(-q.w(), -q.x(), -q.y(), -q.z()));
    }
    OrientationRun run = OrientationDmp.fit(samples, DURATION, 30).run();
    run.setGoal(twist(1));
    while (run.progress() < 1) {
      run.step(STEP);
      assertThat(run.orientation().angleTo(twist(run.progress()))).isLessThan(0.01);
    }
  }

  private static HandPrimitive press() {
    Wrench felt = new Wrench(new Vec3(5, 0, 0), Vec3.ZERO);
    List<HandState> movement =
        IntStream.rangeClosed(0, 100)
            .mapToObj(t -> curve(t / 100.0))
            .map(at -> new HandState(Pose.at(at[0], at[1], 1), felt, new double[] {at[0]}))
            .toList();
    return HandPrimitive.fit(List.of(movement), DURATION, 25);
  }

  @Test
  void aHandMovesInItsStartFrameAndFeelsInItsGoalFrame() {
    Pose turned = new Pose(new Vec3(1, 2, 3), Rotation.about(Vec3.UNIT_Z, Math.PI / 2));
    HandRun run = press().enter(new HandState(turned, Wrench.ZERO, new double[1]), 0);
    run.step(DURATION);
    assertThat(run.state().pose().position().distanceTo(new Vec3(1, 2.3, 3))).isLessThan(1e-3);
    assertThat(run.state().wrench().force().y()).isCloseTo(5, within(0.01));
    run.setGoal(new Pose(Vec3.ZERO, Rotation.about(Vec3.UNIT_Z, Math.PI)));
    assertThat(run.state().wrench().force().x()).isCloseTo(-5, within(0.01));
  }

  @Test
  void aHandEntersMidwayWithoutAJumpAndYieldsToAWall() {
    HandRun run = press().enter(new HandState(Pose.at(0, 0, 0), Wrench.ZERO, new double[1]), 0.5);
    assertThat(run.state().pose().position().norm()).isLessThan(1e-12);
    for (int i = 0; i < 2000; i++) {
      double depth = Math.max(0, run.state().pose().position().x() - 0.145);
      run.feel(new Wrench(new Vec3(5 - 2500 * depth, 0, 0), Vec3.ZERO));
      run.step(STEP);
    }
    // A wall as stiff as the coupling takes half of the 5 mm that the goal lies inside it.
    assertThat(run.state().pose().position().x()).isCloseTo(0.1475, within(1e-3));
  }

  @Test
  void tooFewOrRaggedSamplesAreRefused() {
    assertThatThrownBy(() -> Dmp.fit(new double[0][], 1, 5)).hasMessageContaining("two samples");
    assertThatThrownBy(() -> Dmp.fit(new double[][] {{0}, {1, 2}}, 1, 5))
        .hasMessageContaining("one size");
  }
}
