package prehend.learning.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import prehend.core.Progress;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.internal.MinimumJerk;
import prehend.core.io.InputException;
import prehend.core.recording.Channels;
import prehend.core.recording.Recording;
import prehend.core.settings.Settings;

class SkillLearnerTest {
  private static final List<String> CHANNELS =
      List.of(
          "x y z qw qx qy qz fx fy fz box.x box.y box.z box.qw box.qx box.qy box.qz".split(" "));

  private static final Vec3 A = new Vec3(0.1, 0, 0);
  private static final Vec3 B = new Vec3(0.1, 0.1, 0);
  private static final Vec3 C = new Vec3(0, 0.1, 0.05);

  /**
   * A second on the way to each goal and half a second there, with the box somewhere else each
   * time.
   */
  private static Recording demo(int seed, Vec3... goals) {
    RandomGenerator random = Seeds.stream(seed, "demo");
    Pose box =
        new Pose(
            new Vec3(random.nextDouble(), random.nextDouble(), 0),
            Rotation.about(Vec3.UNIT_Z, random.nextDouble(6)));
    Recording.Builder demo = Recording.builder("demo " + seed, CHANNELS);
    double[] row = new double[CHANNELS.size()];
    box.copyTo(row, 10);
    Vec3 from = new Vec3(0, 0, 0.2);
    for (Vec3 goal : goals) {
      for (int i = -20; i < 130; i++) {
        Vec3 jitter = new Vec3(random.nextGaussian(), random.nextGaussian(), 0).times(1e-5);
        Vec3 place = from.interpolate(goal, MinimumJerk.share(i / 100.0)).plus(jitter);
        box.times(Pose.at(place)).copyTo(row, 0);
        row[9] = goal.equals(B) && i > 90 ? 6 : 0;
        demo.add(demo.size() / 100.0, row);
      }
      from = goal;
    }
    return demo.build();
  }

  private static SkillGraph learn(Recording... demos) {
    return SkillLearner.learn(List.of(demos), Settings.DEFAULTS, 0, Progress.NONE).skills();
  }

  @Test
  void goalsAreInTheObjectsFrameAndEdgesCountTheDemonstrations() {
    SkillGraph graph = learn(demo(1, A, B, C), demo(2, A, B, C), demo(3, A, B, C), demo(4, A, C));
    assertThat(graph.object()).isEqualTo("box");
    assertThat(graph.size()).isEqualTo(3);
    assertThat(graph.goals.get(2).objectFromTool().position().distanceTo(B)).isLessThan(0.001);
    assertThat(graph.edgesFrom(1))
        .containsExactly(new SkillGraph.Edge(1, 2, 0.75), new SkillGraph.Edge(1, 3, 0.25));
    assertThat(graph.isLast(3)).isTrue();
  }

  @Test
  void aSkillPressesAgainstWhatWasFelt() {
    SkillGraph graph = learn(demo(1, A, B), demo(2, A, B));
    assertThat(graph.goals.get(1).force()).isEqualTo(Vec3.ZERO);
    assertThat(graph.goals.get(2).force().distanceTo(new Vec3(0, 0, -6))).isLessThan(0.5);
  }

  @Test
  void eachDemonstrationSaysWhenItReachedWhichSkill() {
    List<Recording> demos = List.of(demo(1, A, B, C), demo(2, A, B, C), demo(3, A, C));
    List<SkillLearner.Arrival> arrivals =
        SkillLearner.learn(demos, Settings.DEFAULTS, 0, Progress.NONE)
            .demonstrations()
            .get(2)
            .arrivals();
    assertThat(arrivals).map(SkillLearner.Arrival::skill).containsExactly("skill 1", "skill 3");
    assertThat(arrivals.get(0).time()).isBetween(1.1, 1.8);
    assertThat(arrivals.get(1).time()).isBetween(2.6, 3.0);
  }

  @Test
  void aSecondVisitToAPoseIsAnotherSkill() {
    SkillGraph graph = learn(demo(1, A, C, A), demo(2, A, C, A));
    assertThat(graph.walk(graph::likeliestAfter)).containsExactly(1, 2, 3);
  }

  @Test
  void aGoalThatFewDemonstrationsShareIsDropped() {
    Recording[] demos = new Recording[6];
    Arrays.setAll(demos, i -> i == 0 ? demo(i, A, B, C) : demo(i, A, C));
    assertThat(learn(demos).size()).isEqualTo(2);
  }

  @Test
  void unusableRecordingsAreRefusedWithTheCause() {
    Recording good = demo(1, A);
    assertThatThrownBy(() -> learn(good.slice(0, 3))).hasMessageContaining("lasts less than");
    assertThatThrownBy(() -> learn(good.select(Channels.POSE))).hasMessageContaining("column fx");
    assertThatThrownBy(() -> learn(good.select(CHANNELS.subList(0, 10))))
        .hasMessageContaining("poses of 0 objects");
    assertThatThrownBy(() -> learn(demo(1, new Vec3(0, 0, 0.2))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("never comes to rest away from its start");
  }
}
