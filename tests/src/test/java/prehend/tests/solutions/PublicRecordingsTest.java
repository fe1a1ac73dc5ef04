package prehend.tests.solutions;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import prehend.core.Progress;
import prehend.core.io.InputFiles;
import prehend.core.recording.Channels;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.core.settings.Settings;
import prehend.learning.solutions.SolutionLearner;
import prehend.learning.solutions.SolutionPool;
import prehend.tests.Outside;

/** Recordings of real robots, from other laboratories. */
class PublicRecordingsTest {
  private static final int FOLDS = 4;

  @Test
  void thePandaDemonstrationsFallIntoTheirFourTasks() {
    List<Path> files =
        Stream.of("bottle2shelf", "openbox", "platestandingtolying", "pouring")
            .map(task -> Outside.data("demos/panda/robottasks_" + task + ".csv"))
            .toList();
    List<Recording> demos = RecordingFiles.readAll(files, Settings.DEFAULTS, warning -> {});

    var result = SolutionLearner.learn(demos, List.of(), Settings.DEFAULTS, Progress.NONE);

    assertThat(result.groups())
        .isEqualTo(
            IntStream.range(0, 4)
                .mapToObj(task -> IntStream.range(9 * task, 9 * task + 9).boxed().toList())
                .toList());
  }

  @Test
  void nominalWrenchesAloneRevealTheFailures() {
    Settings raw = Settings.of(SolutionLearner.SETTINGS, Map.of("cutoff", "0", "hold", "1"));
    for (String file : List.of("lp1", "lp4")) {
      List<Recording> trials =
          distinctTrials(Outside.data("demos/wrench-failures/" + file + ".data"));
      List<Recording> nominal = trials.stream().filter(t -> t.name().equals("normal")).toList();
      List<Recording> failures = trials.stream().filter(t -> !t.name().equals("normal")).toList();
      long falseAlarms = 0;
      long found = 0;
      for (int fold = 0; fold < FOLDS; fold++) {
        SolutionPool pool =
            SolutionLearner.learn(fold(nominal, fold, false), List.of(), raw, Progress.NONE).pool();
        falseAlarms += alarms(pool, fold(nominal, fold, true));
        found += alarms(pool, failures);
      }
      System.out.println(
          file
              + ": found "
              + found
              + " of "
              + FOLDS * failures.size()
              + " failures, with "
              + falseAlarms
              + " false alarms in "
              + nominal.size());
      assertThat(falseAlarms).as(file).isLessThanOrEqualTo(1);
      assertThat((double) found / (FOLDS * failures.size())).as(file).isGreaterThanOrEqualTo(0.98);
    }
  }

  @Test
  void heldOutAssembliesPassAndAnAddedForceDoesNot() {
    List<Recording> trials =
        RecordingFiles.read(Outside.data("demos/hiro"), Settings.DEFAULTS, warning -> {});
    long falseAlarms = 0;
    for (int fold = 0; fold < FOLDS; fold++) {
      SolutionPool pool = SolutionLearner.learn(fold(trials, fold, false));
      List<Recording> heldOut = fold(trials, fold, true);
      falseAlarms += alarms(pool, heldOut);
      assertThat(alarms(pool, heldOut.stream().map(PublicRecordingsTest::jammed).toList()))
          .isEqualTo(heldOut.size());
    }
    System.out.println("hiro: " + falseAlarms + " false alarms in " + trials.size());
    assertThat(falseAlarms).isLessThanOrEqualTo(1);
  }

  /** With 15 N more along z from 8 s on. */
  private static Recording jammed(Recording trial) {
    double[][] columns = trial.columns();
    double[] force = columns[trial.indexOf("fz")];
    Arrays.setAll(force, i -> force[i] + (trial.time(i) > 8 ? 15 : 0));
    return Recording.of(trial.name(), trial.channels(), trial.times(), columns);
  }

  private static long alarms(SolutionPool pool, List<Recording> trials) {
    return trials.stream().filter(trial -> pool.check(trial).anomaly().isPresent()).count();
  }

  private static List<Recording> fold(List<Recording> all, int fold, boolean inside) {
    return IntStream.range(0, all.size())
        .filter(i -> (i % FOLDS == fold) == inside)
        .mapToObj(all::get)
        .toList();
  }

  /** Each trial is a label, then rows of a wrench. The files repeat some trials. */
  private static List<Recording> distinctTrials(Path file) {
    List<Recording> trials = new ArrayList<>();
    Set<List<String>> seen = new HashSet<>();
    for (String block : InputFiles.readText(file, 1).strip().split("\n\\s*\n", -1)) {
      List<String> lines = block.lines().map(String::strip).toList();
      List<String> rows = lines.subList(1, lines.size());
      Recording.Builder trial = Recording.builder(lines.get(0), Channels.WRENCH);
      for (String row : rows) {
        trial.add(
            trial.size() * 0.01,
            Arrays.stream(row.split("\\s+", -1)).mapToDouble(Double::parseDouble).toArray());
      }
      if (seen.add(rows)) {
        trials.add(trial.build());
      }
    }
    return trials;
  }
}
