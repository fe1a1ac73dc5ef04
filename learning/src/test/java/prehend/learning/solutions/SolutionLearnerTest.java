package prehend.learning.solutions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.Progress;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;
import prehend.core.recording.Channels;
import prehend.core.recording.Recording;
import prehend.core.settings.Settings;

class SolutionLearnerTest {
  private static final List<List<Integer>> IN_TURN = List.of(List.of(0, 2, 4), List.of(1, 3, 5));
  private final Carries carries = new Carries(1);

  @Test
  void findsTheSolutionsAndRegressesTheirPaths() {
    var result = learn(carries.sorting(3), Map.of());

    assertThat(result.groups()).isEqualTo(IN_TURN);
    Recording heavy = result.pool().solutions().get(1).mean();
    int last = heavy.size() - 1;
    assertThat(heavy.value(last, heavy.indexOf("y"))).isCloseTo(-0.3, within(0.015));
    assertThat(Math.abs(heavy.value(last, heavy.indexOf("qx")))).isCloseTo(1, within(1e-3));
    assertThat(heavy.value(last * 2 / 3, heavy.indexOf("fz"))).isCloseTo(-8.5, within(0.2));
    assertThat(Arrays.stream(heavy.column(2)).min().orElseThrow()).isCloseTo(0.1, within(0.002));
    assertThat(learn(carries.sorting(3), Map.of("solutions", "1")).groups()).hasSize(1);
  }

  @Test
  void setsAsideABotchedDemonstrationOfAnyKind() {
    Recording good = carries.carry(8.5, -0.3);
    for (Recording botched :
        List.of(
            carries.carry(8.5, -0.3, 0.55, 6),
            carries.carry(8.5, 0.3),
            good.slice(0, good.size() / 2),
            Carries.plus(good, "fx", t -> t > 3 && t < 3.5 ? 30 : 0),
            Carries.plus(good, "y", t -> t > 3 ? 100 : 0))) {
      List<Recording> demos = new ArrayList<>(carries.sorting(3));
      demos.add(botched);
      for (var settings : List.of(Map.<String, String>of(), Map.of("solutions", "2"))) {
        var result = learn(demos, settings);
        assertThat(result.groups()).isEqualTo(IN_TURN);
        assertThat(result.setAside()).extracting(Recording::name).containsExactly(botched.name());
        assertThat(result.pool().check(botched).anomaly()).isPresent();
      }
    }
  }

  @Test
  void aLoneDemonstrationIsKeptOnRequest() {
    List<Recording> demos = new ArrayList<>(carries.sorting(2));
    demos.add(carries.carry(8.5, 0.3));
    assertThat(learn(demos, Map.of("solutions", "3")).groups()).contains(List.of(4));
    assertThat(learn(demos, Map.of("keep-all", "true")).setAside()).isEmpty();
  }

  @Test
  void goodRunsPassAndBadOnesNameTheirModality() {
    SolutionPool pool = SolutionLearner.learn(carries.sorting(4));
    assertThat(carries.sorting(10)).allMatch(run -> pool.check(run).anomaly().isEmpty());

    Recording good = carries.carry(1.5, 0.3);
    assertThat(modality(pool, Carries.plus(good, "fx", t -> t > 3 ? 10 : 0))).isEqualTo("force");
    assertThat(modality(pool, Carries.plus(good, "x", t -> t > 3 ? 0.1 : 0))).isEqualTo("position");
    assertThat(modality(pool, Carries.plus(good, "gripper", t -> t > 3 ? -0.05 : 0)))
        .isEqualTo("gripper");
    assertThat(pool.check(good.slice(0, 150)).anomaly().orElseThrow().unfinished()).isTrue();
  }

  @Test
  void aFaintLastingDeviationNeedsEvidence() {
    List<Recording> demos = carries.sorting(4);
    Recording faint = Carries.plus(carries.carry(1.5, 0.3), "fx", t -> t > 1 ? 2 : 0);
    Recording brief = Carries.plus(carries.carry(1.5, 0.3), "fx", t -> t > 1 && t < 1.5 ? 2 : 0);
    SolutionPool pool = SolutionLearner.learn(demos);

    assertThat(modality(pool, faint)).isEqualTo("force");
    assertThat(pool.check(brief).anomaly()).isEmpty();
    assertThat(learn(demos, Map.of("evidence", "false")).pool().check(faint).anomaly()).isEmpty();
    assertThat(learn(demos, Map.of("threshold", "20")).pool().threshold()).isEqualTo(20);
  }

  @Test
  void executionsWidenASolutionOnlyWhereTheRobotDiffers() {
    List<Recording> demos = carries.sorting(3);
    List<Recording> played =
        carries.sorting(4).stream()
            .map(r -> Carries.plus(r, "fx", t -> t < 0.8 ? 8 * t : 0))
            .toList();
    Recording fresh = played.get(7);
    SolutionPool pool =
        SolutionLearner.learn(demos, played.subList(0, 6), Settings.DEFAULTS, Progress.NONE).pool();
    SolutionPool without = SolutionLearner.learn(demos);

    assertThat(without.check(fresh).anomaly()).isPresent();
    assertThat(pool.check(fresh).anomaly()).isEmpty();
    assertThat(pool.check(Carries.plus(fresh, "fx", t -> t > 3 ? 5 : 0)).anomaly()).isPresent();
    assertThat(pool.nominal().mean().columns()).isDeepEqualTo(without.nominal().mean().columns());
  }

  @Test
  void waitingIsCutOutAndStillPassesTheMonitor() {
    List<Recording> waiting = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Recording run = carries.carry(1.5, 0.3, 0.85, 6);
      double[] times = run.times();
      times[0] = -5 - 5 * i;
      waiting.add(Recording.of(run.name(), run.channels(), times, run.columns()));
    }
    SolutionPool pool = SolutionLearner.learn(waiting);
    assertThat(pool.nominal().duration()).isBetween(5.0, 7.0);
    assertThat(waiting).allMatch(run -> pool.check(run).anomaly().isEmpty());
  }

  @Test
  void copiesOfAConstantRecordingDoNoHarm() {
    double[][] still = {{0, 0, 0}, {7e9, 7e9, 7e9}, {1, 1, 1}};
    Recording flat = Recording.of("flat", List.of("a", "b", "fz"), new double[] {0, 1, 2}, still);
    SolutionPool pool = SolutionLearner.learn(List.of(flat, flat));
    assertThat(pool.check(flat).anomaly()).isEmpty();
    assertThat(modality(pool, Carries.plus(flat, "a", t -> t))).isEqualTo("a");
  }

  @Test
  void aPoolSurvivesItsFileAndCanBeCutToSomeChannels(@TempDir Path folder) {
    SolutionPool pool = SolutionLearner.learn(carries.sorting(3));
    Path file = folder.resolve("pool.json");
    pool.write(file);
    Recording run = carries.carry(8.5, -0.3);
    assertThat(SolutionPool.read(file).check(run).score()).isEqualTo(pool.check(run).score());

    Recording wrench = run.select(Channels.WRENCH);
    assertThatThrownBy(() -> pool.check(wrench)).hasMessageContaining("--set channels=fx,fy,fz");
    assertThatThrownBy(() -> pool.requireChannels(Channels.POSE))
        .hasMessageContaining("other sensors");
    SolutionPool cut = pool.restrictedTo(Channels.WRENCH);
    assertThat(cut.check(wrench).anomaly()).isEmpty();
    assertThat(modality(cut, Carries.plus(wrench, "fy", t -> 3 * t))).isEqualTo("force");

    String text = InputFiles.readText(file, 1);
    for (String key : List.of("steps", "period", "hold", "weight", "width", "floor", "sharp")) {
      String damaged = text.replaceFirst("\"" + key + "\" : [^,]+", "\"" + key + "\" : -1");
      assertThatThrownBy(() -> SolutionPool.parse(file, damaged))
          .isInstanceOf(InputException.class);
    }
  }

  private static String modality(SolutionPool pool, Recording run) {
    return pool.check(run).anomaly().orElseThrow().modality();
  }

  private static SolutionLearner.Result learn(List<Recording> demos, Map<String, String> settings) {
    return SolutionLearner.learn(
        demos, List.of(), Settings.of(SolutionLearner.SETTINGS, settings), Progress.NONE);
  }
}
