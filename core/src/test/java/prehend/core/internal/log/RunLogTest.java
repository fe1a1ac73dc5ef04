package prehend.core.internal.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.model.Kinematics;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.Observation;
import prehend.core.robot.Reading;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.RobotFault;
import prehend.core.robot.Sensor;
import prehend.core.settings.Settings;

class RunLogTest {
  private static final int STEPS = 60;

  @TempDir Path folder;

  @Test
  void aDescriptionReadsBackBitForBit() throws IOException {
    RobotDescription written = Jittery.DESCRIPTION;
    RobotDescription read = Descriptions.read(Descriptions.write(written));
    assertThat(read.groups()).isEqualTo(written.groups());
    assertThat(read.sensors()).isEqualTo(written.sensors());
    assertThat(read.model().joints()).isEqualTo(written.model().joints());
    assertThat(read.model().links())
        .extracting(Descriptions.LinkData::of)
        .isEqualTo(written.model().links().stream().map(Descriptions.LinkData::of).toList());
  }

  @Test
  void aLogCannotBuildAnythingButASensor() throws IOException {
    String json =
        Descriptions.write(Jittery.DESCRIPTION)
            .replace(Jittery.Camera.class.getName(), "java.io.File");
    Sensor camera = Descriptions.read(json).sensors().get(1);
    assertThat(camera).isNotInstanceOf(Jittery.Camera.class);
    assertThat(camera.size()).isEqualTo(Jittery.CAMERA.size());
  }

  /** The robot's clock runs on between steps, as a real one's does, and it ends in a fault. */
  @Test
  void aReplayShowsTheProgramExactlyWhatItSaw() {
    List<String> seen = record();
    try (RunLog log = RunLog.open(folder)) {
      ReplayRobot replay = new ReplayRobot(log, entry -> {});
      assertThat(drive(replay, -1)).isEqualTo(seen).last().isEqualTo("the cable came off");
      assertThat(replay.difference()).isEmpty();
      assertThat(log.isCutOff()).isFalse();
      assertThat(log.attachments().get("model")).containsExactly(1, 2, 3);
    }
  }

  @Test
  void aCommandThatDiffersInItsLastBitIsFound() {
    record();
    try (RunLog log = RunLog.open(folder)) {
      ReplayRobot replay = new ReplayRobot(log, entry -> {});
      drive(replay, 17);
      assertThat(replay.difference().orElseThrow().command()).isEqualTo(17);
      assertThat(replay.difference().orElseThrow().what()).startsWith("arm_1 gets position");
    }
  }

  @Test
  void aLogCutAnywhereReplaysUpToTheCut() throws IOException {
    record();
    Path file = folder.resolve(RunLog.FILE);
    byte[] whole = Files.readAllBytes(file);
    Set<Long> lengths = new TreeSet<>();
    for (int size = whole.length / 2; size < whole.length - 20_000; size += 1009) {
      Files.write(file, Arrays.copyOf(whole, size));
      try (RunLog log = RunLog.open(file)) {
        ReplayRobot replay = new ReplayRobot(log, entry -> {});
        drive(replay, -1);
        assertThat(replay.difference()).isEmpty();
        assertThat(log.isCutOff()).isTrue();
        lengths.add(replay.commands());
      }
    }
    // There are far fewer chunks than this, so the records of a cut chunk were read too.
    assertThat(lengths).hasSizeGreaterThan(15);
  }

  @Test
  void aChangedByteIsNoticed() throws IOException {
    record();
    Path file = folder.resolve(RunLog.FILE);
    byte[] bytes = Files.readAllBytes(file);
    bytes[
            new String(bytes, StandardCharsets.ISO_8859_1)
                .lastIndexOf("parent_frame_id\":\"world")] ^=
        1;
    Files.write(file, bytes);
    assertThatThrownBy(() -> RecordingFiles.readLog(file, warning -> {}))
        .hasMessageContaining("damaged");
  }

  @Test
  void aViewerFindsEachLinkWhereItWas() {
    record();
    try (RunLog log = RunLog.openWithScenery(folder)) {
      Kinematics kinematics = new Kinematics(log.robot().model());
      int frames = 0;
      for (Entry entry = log.next(); entry != null; entry = log.next()) {
        if (entry instanceof Entry.Observed observed) {
          kinematics.update(observed.positions());
        } else if (entry instanceof Entry.Moved moved) {
          frames++;
          moved
              .poses()
              .forEach(
                  (link, pose) -> {
                    assertThat(pose.position().distanceTo(kinematics.pose(link).position()))
                        .isLessThan(1e-5);
                    assertThat(pose.orientation().angleTo(kinematics.pose(link).orientation()))
                        .isLessThan(1e-4);
                  });
        }
      }
      assertThat(frames).isGreaterThan(10);
    }
  }

  @Test
  void aLogReadsAsARecordingOfItsSensorsOrOfItsProgramsSignals() {
    record();
    Recording sensed = RecordingFiles.read(folder, Settings.DEFAULTS, warning -> {}).get(0);
    assertThat(sensed.channels()).contains("x", "qw", "fx", "tz", "joint_arm_1");

    LoggedRobot robot = logged();
    for (int i = 0; i < 3; i++) {
      robot.listener().sensed(0.01 * i, List.of("fz", "grasp"), new double[] {0.1 * i, 1});
    }
    robot.finish("{}");
    Recording published = RecordingFiles.read(folder, Settings.DEFAULTS, warning -> {}).get(0);
    assertThat(published.channels()).containsExactly("fz", "grasp");
    assertThat(published.column(0)).containsExactly(0, 0.1, 0.2);
  }

  private LoggedRobot logged() {
    Scenery scenery = Scenery.of(Jittery.DESCRIPTION.model());
    Map<String, byte[]> files = Map.of("model", new byte[] {1, 2, 3});
    return new LoggedRobot(new Jittery(STEPS), scenery, folder.resolve(RunLog.FILE), "test", files);
  }

  private List<String> record() {
    LoggedRobot robot = logged();
    List<String> seen = drive(robot, -1);
    robot.finish("{}");
    return seen;
  }

  /** Runs until a fault and returns all that it saw; one command may be off by a bit. */
  private static List<String> drive(Robot robot, int oddStep) {
    List<String> seen = new ArrayList<>();
    Command command = new Command(robot.description().model().dofCount());
    try {
      Observation observation = robot.observe();
      for (int step = 0; ; step++) {
        double target = observation.positions()[0] + observation.time();
        command.set(0, CommandMode.POSITION, step == oddStep ? Math.nextUp(target) : target);
        command.clearTriggers();
        if (step % 7 == 0) {
          command.trigger(Jittery.CAMERA);
        }
        observation = robot.step(command);
        seen.add(text(observation));
        if (step % 20 == 0) {
          robot.hold();
          seen.add(text(robot.observe()));
          seen.add(text(robot.observe()));
        }
      }
    } catch (RobotFault fault) {
      seen.add(fault.getMessage());
      return seen;
    }
  }

  private static String text(Observation observation) {
    StringBuilder text =
        new StringBuilder(observation.time() + Arrays.toString(observation.torques()));
    for (Sensor sensor : Jittery.DESCRIPTION.sensors()) {
      Reading reading = observation.reading(sensor);
      text.append(reading.time()).append(reading.count()).append(Arrays.toString(reading.values()));
    }
    return text.toString();
  }
}
