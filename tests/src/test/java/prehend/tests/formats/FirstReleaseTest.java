package prehend.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.control.arm.GripperArm;
import prehend.core.geometry.Shape;
import prehend.core.internal.log.Entry;
import prehend.core.internal.log.RunLog;
import prehend.core.internal.log.Scenery;
import prehend.core.io.InputException;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;
import prehend.core.sensor.CalibrationFiles;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.experiments.internal.batch.Condition;
import prehend.experiments.internal.batch.Experiment;
import prehend.experiments.internal.report.RunReport;
import prehend.experiments.internal.statistics.Summary;
import prehend.hardware.RobotFile;
import prehend.learning.asm.AsmModel;
import prehend.learning.asm.SkillGraph;
import prehend.learning.graph.ManipulationGraph;
import prehend.learning.logic.TransitionFile;
import prehend.learning.rules.RuleSet;
import prehend.learning.solutions.SolutionPool;
import prehend.perception.stereo.ObjectModel;
import prehend.perception.stereo.ViewFiles;
import prehend.sim.internal.view.TrueScenery;
import prehend.worlds.World;
import prehend.worlds.Worlds;
import prehend.worlds.internal.touch.ContactEvents;

/** Every later release must open these files whole. */
class FirstReleaseTest {
  @TempDir Path folder;

  /** When a format gains a version, compare with the sample as that version writes it. */
  @Test
  void whatIsReadIsWrittenAgainWithoutLoss() {
    Path copy = folder.resolve("copy");
    assertSame("blocks.rules", file -> RuleSet.read(file).write(copy));
    assertSame("blocks.transitions", file -> TransitionFile.write(copy, TransitionFile.read(file)));
    assertSame("solutions.json", file -> SolutionPool.read(file).write(copy));
    assertSame("asm.json", file -> AsmModel.read(file).write(copy));
    assertSame("graph.json", file -> ManipulationGraph.read(file).write(copy));
    assertSame("skills.yaml", file -> SkillGraph.read(file, List.of("grasp", "lift")).write(copy));
    assertSame("recording.csv", file -> RecordingFiles.write(copy, Sample.recordings(file).get(0)));
    assertSame(
        "opencv.yaml",
        file -> CalibrationFiles.write(copy, CalibrationFiles.read(List.of(file), 8, 6)));
  }

  @Test
  void logsHoldEveryKindOfEntry() {
    List<Entry> entries =
        Stream.of("run.mcap", "halted.mcap")
            .flatMap(name -> Sample.entries(sample(name)).stream())
            .toList();
    assertThat(entries).hasSize(46);
    assertThat(entries.stream().map(entry -> entry.getClass().getSimpleName()).distinct())
        .containsExactlyInAnyOrder(
            ("Observed Commanded Faulted Happened Told Sensed Planned Perceived Watched Expected"
                    + " Outlined Moved Touched Ended")
                .split(" "));
    try (RunLog log = RunLog.open(sample("run.mcap"))) {
      assertThat(log.robot().model().dofCount()).isEqualTo(14);
      assertThat(kinds(log.robot())).containsExactly("TactileArray", "PoseTracker");
      assertThat(log.attachments()).containsOnlyKeys("model/blocks.rules");
    }
  }

  @ParameterizedTest
  @CsvSource({"run.mcap, blocks, 3, 0.702405", "halted.mcap, peg-monitor, 2, 0.226658"})
  void aLogExportsAndGetsAPage(String name, String world, int samples, double height)
      throws IOException {
    Path log = Files.copy(sample(name), folder.resolve(name));
    Recording exported = Sample.recordings(log).get(0);

    assertThat(exported.size()).isEqualTo(samples);
    assertThat(exported.value(0, exported.indexOf("z"))).isCloseTo(height, within(1e-6));
    assertThat(RunReport.write(log, RunReport.Stretch.ALL, Sample.QUIET)).content().contains(world);
  }

  @Test
  void anExperimentsFileAndFolderAgree() throws IOException {
    Experiment planned = Sample.AS_WRITTEN.experiment(sample("study.yaml").toString());
    assertThat(planned.seeds()).containsExactly(3L, 4L);
    assertThat(planned.compare()).isEqualTo(Experiment.Comparisons.FIRST);
    assertThat(planned.conditions().get(1).setup().settings()).containsEntry("sim.noise", "2");

    Summary summary = Sample.results(Sample.copy("experiment/trials.jsonl", folder));
    assertThat(summary.title()).isEqualTo(planned.title());
    assertThat(summary.conditions())
        .map(Summary.Tally::name)
        .isEqualTo(planned.conditions().stream().map(Condition::name).toList());
    assertThat(summary.trials()).isEqualTo(4);
    assertThat(summary.conditions()).map(Summary.Tally::successes).containsExactly(2, 0);
    assertThat(summary.metricNames()).contains("anomalies", "peakForce", "switches");
  }

  @Test
  void robotFilesNameEveryDriverAndKindOfSensor() {
    RobotFile ur = RobotFile.read(sample("robot-ur.yaml"), Sample.QUIET);
    assertThat(ur.devices()).hasSize(3);
    assertThat(List.of(ur.robot().period(), ur.watchdog(), ur.limits().force()))
        .containsExactly(0.008, 0.1, 60.0);
    assertThat(RobotFile.read(sample("robot-schunk.yaml"), Sample.QUIET).devices()).hasSize(3);

    RobotDescription ros = RobotFile.read(sample("robot-ros.yaml"), Sample.QUIET).robot();
    RobotDescription urdf = RobotFile.read(sample("robot-urdf.yaml"), Sample.QUIET).robot();
    assertThat(ros.model().joints()).isEqualTo(urdf.model().joints());
    assertThat(String.join(" ", kinds(ros)))
        .isEqualTo(
            "BioTac DepthCamera DigitalInput FiducialCameras ForceTorqueSensor JointTorqueSensor"
                + " Microphones PoseTracker StereoCamera TactileArray");
  }

  @Test
  void anArmFileChoosesTheFlangeAndHome() {
    GripperArm arm = GripperArm.read(sample("arm.yaml"), Sample.QUIET);
    assertThat(arm.description().model().dofCount()).isEqualTo(5);
    assertThat(arm.home()[1]).isEqualTo(1.25);
  }

  @Test
  void aSceneBuildsItsObjectsAndSensors() {
    World world = Worlds.named(sample("scene.yaml").toString());
    Robot robot = world.stage("lwr", Settings.DEFAULTS, 0).robot();
    assertThat(TrueScenery.of(robot).props())
        .map(Scenery.Prop::name)
        .contains("table", "bin", "stone", "lamp", "parcel");
    assertThat(robot.description().sensors()).map(Sensor::name).contains("wrist", "camera");
    assertThat(world.settings()).map(Setting::name).contains("weight");
    assertThat(world.timeLimit(Settings.DEFAULTS)).isEqualTo(60);
  }

  @Test
  void viewsAndContactEvents() {
    assertThat(ViewFiles.learn(sample("views.json")))
        .map(ObjectModel::shape)
        .containsExactly(new Shape.Box(0.1, 0.1, 0.1), new Shape.Cylinder(0.06, 0.1));
    assertThat(ContactEvents.of(sample("demo-01.csv")).orElseThrow()).hasSize(6).endsWith(6.72);
  }

  @ParameterizedTest
  @CsvSource({
    "blocks.rules, rules",
    "blocks.transitions, transitions",
    "solutions.json, solutions",
    "asm.json, asm",
    "skills.yaml, skill-graph",
    "graph.json, graph",
    "contacts.json, contact-events",
    "views.json, views",
    "robot-ur.yaml, robot",
    "arm.yaml, arm",
    "scene.yaml, scene",
    "study.yaml, experiment",
    "experiment/experiment.json, results"
  })
  void aNewerFileIsRefusedByNameWhateverElseItHolds(String name, String format) throws IOException {
    Path file = Sample.copy(name, folder);
    Sample sample =
        Sample.all().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    String newer = Files.readString(file).replaceFirst("(version\"? ?:|^prehend-\\w+) 1", "$1 2");
    Files.writeString(
        file,
        name.endsWith(".json") ? "{\"novel\": null," + newer.substring(1) : newer + "novel:\n");
    assertRefusedAsNewer(() -> sample.read(file), format);
  }

  @Test
  void aNewerLogIsRefusedByName() throws IOException {
    LogParts log = LogParts.read(sample("run.mcap"));
    log.header().put("version", "2");
    log.header().remove("robot");
    log.write(folder.resolve("run.mcap"));
    assertRefusedAsNewer(() -> RunLog.open(folder), "run");
  }

  private static void assertRefusedAsNewer(Runnable reader, String format) {
    assertThatThrownBy(reader::run)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("version 2 of prehend-" + format + ". ");
  }

  private void assertSame(String name, Consumer<Path> copier) {
    copier.accept(sample(name));
    assertThat(folder.resolve("copy")).as(name).hasSameTextualContentAs(sample(name));
  }

  private static List<String> kinds(RobotDescription robot) {
    return robot.sensors().stream()
        .map(each -> each.getClass().getSimpleName())
        .distinct()
        .toList();
  }

  private static Path sample(String name) {
    return Sample.FOLDER.resolve(name);
  }
}
