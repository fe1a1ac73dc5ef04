package prehend.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;
import prehend.core.skill.Event;
import prehend.experiments.cli.Main;
import prehend.experiments.internal.trial.Task;
import prehend.experiments.internal.trial.Trial;
import prehend.experiments.internal.trial.TrialResult;
import prehend.worlds.Worlds;

/** The shipped programs on arms with two-finger grippers that come from files. */
class OwnArmTest {
  private static final String TRACKER = "perception=tracker";

  @TempDir Path folder;
  private final StringWriter said = new StringWriter();

  @Test
  void aRunReplaysWithoutItsUrdfAndAnExperimentNoticesAChangedOne()
      throws IOException, NoSuchAlgorithmException {
    Path urdf = scaledArm(1);
    Path results = folder.resolve("results");
    String[] experiment = {
      "experiment", "sorting", "--trials", "1", "--robot", "sim:" + urdf, "--out", "" + results
    };
    assertThat(prehend(experiment)).isZero();
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(urdf));
    assertThat(results.resolve("results.csv"))
        .content()
        .contains("0,true,true", HexFormat.of().formatHex(digest));
    Files.writeString(urdf, Files.readString(urdf) + "\n");
    assertThat(prehend(experiment)).isEqualTo(2);
    assertThat(said.toString()).contains("another version of");

    String out = "" + folder.resolve("run");
    assertThat(prehend("run", "blocks", "--robot", "" + urdf, "--set", TRACKER, "--out", out))
        .isZero();
    Files.delete(urdf);
    assertThat(prehend("replay", out)).isZero();
  }

  @Test
  void aShortArmIsStoodNearerAndATinyOneIsRefused() throws IOException {
    assertThat(run("blocks", "none", "" + scaledArm(0.6)).success()).isTrue();
    Path tiny = scaledArm(0.1);
    assertThatThrownBy(() -> run("blocks", "none", "" + tiny))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot point its hand down");
  }

  @Test
  void fingersWithoutTouchNoticeADroppedBlock() {
    TrialResult result = run("blocks", "drop", "ur5e");
    assertThat(result.success()).isTrue();
    Event anomaly =
        result.events().stream()
            .filter(e -> e.type() == Event.Type.ANOMALY)
            .findFirst()
            .orElseThrow();
    assertThat(anomaly.time() - result.metrics().get("dropSeconds")).isBetween(0.0, 0.5);
  }

  @Test
  void thePandaStandsFallenBlocksUpAndBuildsOnTheOneThatIsTooWideForIt() {
    String panda =
        "" + Outside.data("urdf/example-robot-data/robots/panda_description/urdf/panda.urdf");
    assertThat(run("blocks", "topple", panda).success()).isTrue();
    TrialResult tower = run("blocks-tower", "none", panda);
    assertThat(tower.success()).isTrue();
    assertThat(tower.metrics()).containsEntry("moves", 3.0);
  }

  /** The UR5e's long links and the Panda's firm grip must not spare them a perturbation. */
  @ParameterizedTest
  @CsvSource({
    "ur_description/urdf/ur5e.urdf, topple",
    "ur_description/urdf/ur5e.urdf, shuffle",
    "example-robot-data/robots/panda_description/urdf/panda.urdf, shuffle",
    "example-robot-data/robots/panda_description/urdf/panda.urdf, drop"
  })
  void aPerturbationCostsAnArmFromAFileMoreMoves(String urdf, String perturb) {
    TrialResult result = run("blocks", perturb, "" + Outside.data("urdf/" + urdf));
    assertThat(result.success()).isTrue();
    assertThat(result.metrics())
        .containsKey(perturb.equals("drop") ? "dropSeconds" : "perturbedAt");
    assertThat(result.metrics().get("moves")).isGreaterThan(3);
  }

  /** Its hand sits an eighth of a turn off, so only one way round leaves its wrist room. */
  @Test
  void thePandaCarriesTheEmptyCartonAsTheShippedModelHasIt() {
    Path panda = Outside.data("urdf/example-robot-data/robots/panda_description/urdf/panda.urdf");
    assertThat(prehend("run", "sorting", "--robot", "" + panda, "--set", "carton=empty")).isZero();
  }

  private static TrialResult run(String world, String perturb, String robot) {
    Map<String, String> settings = Map.of("perception", "tracker", "perturb", perturb);
    return new Trial(Task.of(Worlds.named(world), settings, Optional.empty()), 0)
        .simulate("sim:" + robot);
  }

  private int prehend(String... arguments) {
    return Main.execute(new PrintWriter(said, true), new PrintWriter(said, true), arguments);
  }

  /** The built-in UR5e without its gripper, with every length multiplied. */
  private Path scaledArm(double scale) throws IOException {
    String text =
        Pattern.compile("(xyz|radius|length)=\"([^\"]*)\"")
            .matcher(InputFiles.readResource(BuiltInRobots.class, "ur5e.urdf"))
            .replaceAll(
                match ->
                    Arrays.stream(match.group(2).split(" "))
                        .map(number -> "" + scale * Double.parseDouble(number))
                        .collect(Collectors.joining(" ", match.group(1) + "=\"", "\"")));
    return Files.writeString(folder.resolve("arm " + scale + ".urdf"), text);
  }
}
