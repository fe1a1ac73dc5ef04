package prehend.tests.dmp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import prehend.control.dmp.Dmp;
import prehend.control.dmp.DmpRun;
import prehend.control.dmp.OrientationDmp;
import prehend.control.dmp.OrientationRun;
import prehend.core.geometry.Rotation;
import prehend.core.recording.Channels;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.core.settings.Settings;
import prehend.tests.Outside;

/** Primitives against kinesthetic demonstrations on a real Panda. */
class PandaDmpTest {
  /** The files have no clock, and a primitive's path does not depend on its duration. */
  private static final double DURATION = 10;

  private static final int BASES = 100;

  private static List<Recording> demonstrations(String name) {
    Settings settings = Settings.of(RecordingFiles.SETTINGS, Map.of("rate", "100", "length", "cm"));
    return RecordingFiles.read(Outside.data("demos/panda/" + name + ".csv"), settings, text -> {});
  }

  private static double[][] rows(Recording recording, List<String> channels) {
    Recording chosen = recording.select(channels);
    double[][] rows = new double[chosen.size()][channels.size()];
    IntStream.range(0, rows.length).forEach(t -> chosen.copySample(t, rows[t]));
    return rows;
  }

  private static double positionError(double[][] path) {
    DmpRun run = Dmp.fit(path, DURATION, BASES).run();
    double squares = 0;
    for (int t = 1; t < path.length; t++) {
      run.step(DURATION / (path.length - 1));
      squares += Math.pow(MathArrays.distance(run.position(), path[t]), 2);
    }
    return Math.sqrt(squares / path.length);
  }

  private static double angleError(double[][] quaternions) {
    List<Rotation> path = Arrays.stream(quaternions).map(q -> Rotation.of(q, 0)).toList();
    OrientationRun run = OrientationDmp.fit(path, DURATION, BASES).run();
    double squares = 0;
    for (int t = 1; t < path.size(); t++) {
      run.step(DURATION / (path.size() - 1));
      squares += Math.pow(run.orientation().angleTo(path.get(t)), 2);
    }
    return Math.toDegrees(Math.sqrt(squares / path.size()));
  }

  @Test
  void reproducesEachDemonstrationWithinTwoMillimetresAndOneDegree() {
    for (String task : List.of("bottle2shelf", "openbox", "platestandingtolying", "pouring")) {
      List<Recording> demonstrations = demonstrations("robottasks_" + task);
      assertThat(demonstrations).hasSize(9);
      for (Recording demo : demonstrations) {
        assertThat(positionError(rows(demo, Channels.POSITION))).as(demo.name()).isLessThan(0.002);
        assertThat(angleError(rows(demo, Channels.ORIENTATION))).as(demo.name()).isLessThan(1);
      }
    }
    for (String letter : List.of("h", "o")) {
      for (Recording demo : demonstrations("helloworld_" + letter)) {
        assertThat(positionError(rows(demo, List.of("x", "y")))).as(demo.name()).isLessThan(0.002);
      }
    }
  }

  @Test
  void theLetterOKeepsItsShapeWhenItsGoalMoves() {
    double shift = 0.03;
    for (Recording demo : demonstrations("helloworld_o")) {
      double[][] path = rows(demo, List.of("x", "y"));
      Dmp dmp = Dmp.fit(path, DURATION, BASES);
      for (double angle = 0; angle < 2 * Math.PI; angle += 1) {
        DmpRun run = dmp.run();
        run.goal()[0] += shift * Math.cos(angle);
        run.goal()[1] += shift * Math.sin(angle);
        for (int t = 1; t < path.length; t++) {
          run.step(DURATION / (path.length - 1));
          assertThat(MathArrays.distance(run.position(), path[t])).isLessThan(shift + 0.002);
        }
        assertThat(MathArrays.distance(run.position(), run.goal())).isLessThan(0.002);
      }
    }
  }
}
