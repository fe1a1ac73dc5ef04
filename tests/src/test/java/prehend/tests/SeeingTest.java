package prehend.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.io.DataNode;
import prehend.experiments.cli.Main;

/** Stereo vision from the command line. */
class SeeingTest {
  @TempDir Path folder;

  @Test
  void seeFindsInFilesWhatTheSurveyFoundInMemory() {
    DataNode survey = run("survey", "--scenes", "1", "--seed", "5", "--out", in("."));
    assertThat(survey.get("identified").integer()).isEqualTo(survey.get("objects").integer());
    assertThat(survey.get("mistaken").integer()).isZero();
    assertThat(survey.get("largestError").number()).isLessThan(0.005);

    DataNode seen =
        run(
            "see",
            in("left.png"),
            in("right.png"),
            "--calibration",
            in("stereo.yml"),
            "--objects",
            in("views.json"));
    assertThat(seen.items("objects"))
        .hasSize(survey.get("objects").integer())
        .allMatch(object -> Math.abs(object.get("position").numbers(3)[2] - 1.8) < 0.25);
  }

  @Test
  void aTowerIsBuiltBySightAndItsLogReplays() {
    DataNode trial =
        run(
            "run",
            "blocks-tower",
            "--set",
            "perception=stereo",
            "--set",
            "objects=2",
            "--out",
            in("run"));
    assertThat(trial.get("success").bool()).isTrue();
    assertThat(run("replay", in("run")).get("identical").bool()).isTrue();
  }

  private String in(String name) {
    return folder.resolve(name).toString();
  }

  private static DataNode run(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] all = Arrays.copyOf(arguments, arguments.length + 1);
    all[arguments.length] = "--json";
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), all);
    assertThat(status).as(err.toString()).isZero();
    return DataNode.parse(Path.of("answer.json"), out.toString());
  }
}
