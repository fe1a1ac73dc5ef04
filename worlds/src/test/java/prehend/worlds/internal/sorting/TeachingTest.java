package prehend.worlds.internal.sorting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.Progress;
import prehend.core.io.InputException;
import prehend.core.recording.Channels;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.core.settings.Settings;
import prehend.learning.solutions.SolutionLearner;
import prehend.learning.solutions.SolutionPool;
import prehend.worlds.Lesson;

/** From a new teacher's demonstrations to a robot that sorts. */
class TeachingTest {
  private static final SortingWorld WORLD = new SortingWorld();
  private static final List<Recording> DEMOS = new ArrayList<>();

  @BeforeAll
  static void teach(@TempDir Path folder) {
    List<Path> files =
        WORLD.teach(new Lesson("lwr", Settings.DEFAULTS, 6, 77, folder, Progress.NONE));
    DEMOS.addAll(RecordingFiles.readAll(files, Settings.DEFAULTS, warning -> {}));
  }

  @Test
  void demonstrationsHaveThePapersChannelsAndDiffer() {
    assertThat(DEMOS).allMatch(demo -> demo.channels().equals(Channels.STANDARD));
    assertThat(DEMOS.stream().map(Recording::size).distinct()).hasSizeGreaterThan(3);
    assertThat(DEMOS).filteredOn(TeachingTest::isFull).hasSize(3);
  }

  @Test
  void theWristFeelsAHeldCartonsWeightInEverySample() {
    Recording demo = DEMOS.stream().filter(TeachingTest::isFull).findFirst().orElseThrow();
    int carried = 0;
    for (int i = 0; i < demo.size(); i++) {
      if (demo.value(i, demo.indexOf("grasp")) == 1 && demo.value(i, demo.indexOf("z")) > 0.2) {
        assertThat(demo.value(i, demo.indexOf("fz"))).isBetween(-12.5, -8.0);
        assertThat(demo.value(i, demo.indexOf("tz"))).isBetween(-0.1, 0.1);
        carried++;
      }
    }
    assertThat(carried).isGreaterThan(50);
  }

  @Test
  void aModelLearnedAfreshSorts(@TempDir Path folder) {
    SolutionPool pool = SolutionLearner.learn(DEMOS);
    assertThat(pool.solutions()).hasSize(2);

    for (String carton : List.of("full", "empty")) {
      assertThat(run(pool, folder, carton).succeeded()).as(carton).isTrue();
    }
  }

  @Test
  void aCartonThatWasNeverShownIsNotClaimed(@TempDir Path folder) {
    SolutionPool pool = SolutionLearner.learn(DEMOS.stream().filter(TeachingTest::isFull).toList());

    Run run = run(pool, folder, "empty");

    assertThat(run.outcome().isDone()).isFalse();
    assertThat(run.outcome().reason()).contains("unexpected force", "no solution is left");
  }

  @Test
  void aModelThatFeelsNothingIsRefused(@TempDir Path folder) {
    SolutionPool pool =
        SolutionLearner.learn(DEMOS.stream().map(demo -> demo.select(Channels.POSE)).toList());

    assertThatThrownBy(() -> run(pool, folder, "full"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("model.json", "fz", "grasp");
  }

  private static Run run(SolutionPool pool, Path folder, String carton) {
    Path model = folder.resolve("model.json");
    pool.write(model);
    return Run.of(WORLD, Optional.of(model), "lwr", Map.of("carton", carton), 8, 0);
  }

  /** Full cartons go to the left. */
  private static boolean isFull(Recording demo) {
    return demo.value(demo.size() - 1, demo.indexOf("y")) > 0;
  }
}
