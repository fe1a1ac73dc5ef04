package prehend.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import prehend.core.geometry.Vec3;
import prehend.core.settings.Settings;
import prehend.experiments.cli.Main;
import prehend.sim.Body;
import prehend.sim.Simulation;
import prehend.worlds.World;
import prehend.worlds.Worlds;

/** The example scenes through the command line, each taught afresh. */
class SceneFilesTest {
  private static final Path EXAMPLES =
      Path.of(System.getProperty("prehend.checkout"), "examples", "scenes");

  private static final Path SAMPLES =
      EXAMPLES.resolve("../../tests/src/test/resources/prehend/tests/formats");

  @TempDir Path folder;

  @Test
  void rulesClearAMeshFromTheCubeAndTheRunReplaysWithoutItsFiles() throws IOException {
    StringBuilder wedge = new StringBuilder();
    for (int corner = 0; corner < 8; corner++) {
      wedge.append(
          "v " + corner % 2 * 50 + " " + corner / 2 % 2 * 40 + " " + corner / 4 * 60 + "\n");
    }
    Files.writeString(folder.resolve("can.obj"), wedge + "f 1 2 3 4\nf 5 6 7 8\n");
    copy("plate", text -> text.replace("cylinder: [0.025, 0.07]", "mesh: can.obj, scale: 0.001"));
    assertThat(prehend(0, "run @scene.yaml --out @run"))
        .containsSubsequence("grab(can), puton(table), grab(cube), puton(plate)", "Success");
    Files.delete(folder.resolve("can.obj"));
    Files.writeString(folder.resolve("scene.yaml"), "edited");
    assertThat(prehend(0, "replay @run --json")).containsPattern("\"identical\" ?: ?true");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solutions", "asm"})
  void aTaughtProgramSortsByWeightAndTheRefereeCanFailIt(String method) throws IOException {
    copy(
        "parcels", text -> text.replace("program: solutions", "model: m.json\nprogram: " + method));
    assertThat(prehend(2, "run @scene.yaml")).contains("not been taught", "learn " + method);
    prehend(0, "teach @scene.yaml --seed 5 --out @demos");
    prehend(0, "learn " + method + " @demos --out @m.json");
    assertThat(prehend(0, "run @scene.yaml --set weight=heavy")).contains("on(parcel, left)");
    assertThat(prehend(0, "run @scene.yaml --set weight=light --out @run"))
        .contains("on(parcel, right)");
    Files.writeString(folder.resolve("x.yaml"), "world: scene.yaml\nset: {monitor: false}\n");
    assertThat(prehend(0, "experiment @x.yaml --trials 6 --jobs 1 --out @x --json"))
        .containsPattern("\"falseClaims\" ?: ?[1-5]");

    Files.delete(folder.resolve("m.json"));
    Files.delete(folder.resolve("scene.yaml"));
    prehend(0, "replay @run");
  }

  @Test
  void rulesPutTwoThingsIntoOneTrayWithoutTouchingIt() throws IOException {
    copy("colours", text -> text.replace("on(cube, blues)", "on(cube, blues), not held(cube)"));
    assertThat(prehend(0, "run @scene.yaml --json"))
        .containsPattern("\"moves\" ?: ?3")
        .containsPattern("\"peakForce\" ?: ?\\d\\.");
  }

  @Test
  void objectsWhoseRangesOverlapStartApart() {
    World world = Worlds.named("" + EXAMPLES.resolve("colours.yaml"));
    for (long seed = 0; seed < 40; seed++) {
      Simulation scene = (Simulation) world.stage("ur5e", Settings.DEFAULTS, seed).robot();
      Map<Body, Vec3> places = new HashMap<>();
      scene.objects().forEach(body -> places.put(body, body.pose().position()));
      scene.advance(0.2);
      places.forEach(
          (body, place) -> assertThat(body.pose().position().distanceTo(place)).isLessThan(0.002));
    }
  }

  @Test
  void aFailureSaysWhatDidNotFitTheHand() throws IOException {
    copy("plate", text -> text.replace("[0.025, 0.07]", "[0.05, 0.07]"));
    assertThat(prehend(1, "run @scene.yaml")).contains("can does not fit the hand");
    copy("parcels", text -> text.replace("[0.08, 0.055, 0.1]", "[0.12, 0.12, 0.1]"));
    assertThat(prehend(2, "teach @scene.yaml --out @demos"))
        .contains("the teacher failed", "in \"p");
  }

  @Test
  void aGraphIsLearnedInItsScene() throws IOException {
    copy("spool", text -> text);
    prehend(0, "teach @scene.yaml --demos 4 --out @demos");
    assertThat(prehend(2, "learn graph @demos --scene @scene.yaml --out @scene.yaml"))
        .contains("both an input and the output");
    prehend(
        0,
        "learn graph @demos --scene @scene.yaml --out @m.json"
            + " --set replays=4 --set misplaced=6 --set practice=0");
    assertThat(prehend(0, "run @scene.yaml --model @m.json")).contains("Success");
  }

  @Test
  void aReplayNeedsNeitherTheRobotsFilesNorAMeshFromElsewhere() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String name : List.of("scara.urdf", "part.obj")) {
      files.add(Files.copy(SAMPLES.resolve(name), folder.resolve(name)));
    }
    files.add(
        Files.writeString(
            Files.createDirectory(folder.resolve("task")).resolve("scene.yaml"),
            """
            robot: {urdf: ../scara.urdf, flange: wrist, joint: gripper}
            objects:
              near: {mesh: ../part.obj, scale: 0.02, xyz: [2, 0, 0]}
              far: {mesh: 'WHOLE', scale: 0.02, xyz: [3, 0, 0]}
            success: upright(near)
            program: skills
            skills: [{skill: wait, seconds: 0.1}]
            """
                .replace("WHOLE", files.get(1).toString())));
    prehend(0, "run @task/scene.yaml --out @run");
    for (Path file : files) {
      Files.delete(file);
    }
    prehend(0, "replay @run");
  }

  @Test
  void anArmInAnExperimentFileIsFoundBesideIt() throws IOException {
    for (String name : List.of("scara.urdf", "arm.yaml")) {
      Files.copy(SAMPLES.resolve(name), folder.resolve(name));
    }
    copy("plate", SceneFilesTest::waiting);
    Files.writeString(folder.resolve("x.yaml"), "world: scene.yaml\nrobots: [arm.yaml]\n");

    assertThat(prehend(0, "experiment @x.yaml --trials 1 --jobs 1 --out @x --json"))
        .contains("sim:" + folder.resolve("arm.yaml"));
  }

  @Test
  void anExperimentGoesOnInAMovedSceneButNotInAChangedOne() throws IOException {
    copy("plate", SceneFilesTest::waiting);
    assertThat(prehend(0, "experiment @scene.yaml --trials 2 --jobs 1 --out @x --json"))
        .containsPattern("\"falseClaims\" ?: ?2");
    Files.move(folder.resolve("scene.yaml"), folder.resolve("moved.yaml"));
    assertThat(prehend(0, "experiment @moved.yaml --trials 3 --jobs 1 --out @x"))
        .contains("Ran 1 trial");
    copy("plate", text -> waiting(text).replace("0.1..0.3", "0.4"));
    assertThat(prehend(2, "experiment @scene.yaml --trials 3 --out @x")).contains("scene");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plate   | mass: 0.1..0.3  | mas: 1           | :10: unknown key "mas"
          plate   | 0.1..0.3        | 0.3..0.1         | :10: 0.3..0.1 is out of order
          plate   | 0.1..0.3        | NaN..1           | :10: NaN..1 is out of order
          plate   | 0.1..0.3        | 0                | :10: 0 is not above 0
          plate   | on: cube        | on: cub          | :15: no object "cub"
          plate   | [0.07, 0.012]   | [70, 12]         | :7: 70 cannot be a size
          plate   | colour: red     | colour: mauve    | :14: unknown colour
          plate   | on(cube, plate) | on(cube, dish)   | :16:
          plate   | robot: ur5e     | robot: ur6e      | :4: unknown robot "ur6e"
          plate   | 0, -0.02]       | 0, 0.3]          | with its top at z = 0
          plate   | program: rules  | program: rule    | :17: unknown program
          plate   | summary:        | version: 2 #     | :3: this is version 2
          plate   | summary:        | sensors: [{name: eye, noise: 1}] # | :3: unknown sensor "eye"
          plate   | on: cube        | xyz: [0.47, -0.15, 0] | :15: "can" starts inside "table"
          plate   | on: cube        | on: plate, xy: [0, 0] | :15: "can" is not over "plate"
          plate   | on(cube, plate) | on(plate, cube)  | :16: "plate" has no mass
          plate   | mass: 0.1,      | scale: 2,        | :15: only a mesh has a scale
          plate   | summary:        | start: [0.6, 0, 0] # | :6: "table" starts inside the robot
          plate   | summary:        | sensors: [{name: eye, type: lidar}] # | :3: unknown type of sensor
          plate   | summary:        | sensors: [{name: eye, kind: a.B, fields: {}}] # | :3: unknown kind
          parcels | {pick: parcel}, | ''               | :24: the hand is empty
          parcels | {pick: parcel}  | {pick: table}    | :24: the teacher cannot pick "table"
          spool   | wam-biotac      | lwr              | :6: a graph needs BioTacs
          """)
  void aMistakeIsNamedWithItsLine(String example, String right, String wrong, String message)
      throws IOException {
    copy(example, text -> text.replace(right, wrong));
    assertThat(prehend(2, "run @scene.yaml")).containsOnlyOnce("scene.yaml").contains(message);
  }

  private static String waiting(String scene) {
    return scene.replace("program: rules", "program: skills\nskills: [{skill: wait, seconds: 1}]");
  }

  private void copy(String example, UnaryOperator<String> change) throws IOException {
    String text = Files.readString(EXAMPLES.resolve(example + ".yaml"));
    Files.writeString(folder.resolve("scene.yaml"), change.apply(text));
  }

  /** A word that starts with @ is a file in the test's folder. */
  private String prehend(int status, String command) {
    StringWriter text = new StringWriter();
    PrintWriter both = new PrintWriter(text, true);
    String[] words =
        Arrays.stream(command.split(" "))
            .map(word -> word.startsWith("@") ? "" + folder.resolve(word.substring(1)) : word)
            .toArray(String[]::new);
    assertThat(Main.execute(both, both, words)).as(text::toString).isEqualTo(status);
    return text.toString();
  }
}
