package prehend.core.internal.log;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import prehend.core.internal.IoErrors;
import prehend.core.internal.mcap.Bytes;
import prehend.core.io.InputException;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Reading;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.RobotFault;
import prehend.core.robot.Sensor;
import prehend.core.sensor.ImageSensor;
import prehend.core.skill.Journal;

/**
 * A robot whose commands and observations go into a log. Put it next to the program, outside any
 * other wrapper, since a replay answers exactly the calls that it saw.
 */
public final class LoggedRobot implements Robot {
  /** A crash loses no more than this much of a motion [s]. */
  private static final double FLUSH_PERIOD = 0.5;

  private final Robot robot;
  private final LogFile file;
  private final JournalWriter journal;
  private final SceneryWriter scenery;
  private final List<Sensor> sensors;
  private final List<String> sensorTopics;
  private final long[] counts;
  private final Bytes message = new Bytes();
  private int calls;
  private double time;
  private double flushed;

  /**
   * Starts a log, in place of any file of that name.
   *
   * @param about says what is run; {@link RunLog#about} gives it back
   * @param attachments files that the run needs, by name
   */
  public LoggedRobot(
      Robot robot, Scenery scene, Path path, String about, Map<String, byte[]> attachments) {
    this.robot = robot;
    sensors = robot.description().sensors();
    sensorTopics = sensors.stream().map(sensor -> Topics.SENSORS + sensor.name()).toList();
    counts = new long[sensors.size()];
    try {
      file = new LogFile(path);
      writePreamble(scene, about, attachments);
      journal = new JournalWriter(file);
      scenery = new SceneryWriter(file, scene, robot.description());
    } catch (IOException e) {
      throw IoErrors.cannotWrite(path, e);
    }
  }

  /** Add this to the program's journal. */
  public Journal.Listener listener() {
    return journal;
  }

  @Override
  public RobotDescription description() {
    return robot.description();
  }

  @Override
  public Observation observe() {
    calls++;
    try {
      return logged(robot.observe());
    } catch (RobotFault fault) {
      throw logged(fault);
    }
  }

  @Override
  public Observation step(Command command) {
    calls = 0;
    file.write(Topics.COMMAND, time, Messages.command(command, sensors, message));
    try {
      return logged(robot.step(command));
    } catch (RobotFault fault) {
      throw logged(fault);
    }
  }

  @Override
  public void hold() {
    calls++;
    try {
      robot.hold();
    } catch (RobotFault fault) {
      throw logged(fault);
    }
    file.flush();
  }

  /** Closes the robot. The log stays open for {@link #finish}. */
  @Override
  public void close() {
    robot.close();
  }

  /** Ends the log with the run's result, a JSON object. Throws if the disk failed on the way. */
  public void finish(String result) {
    file.write(Topics.RESULT, time, new Bytes().raw(result.getBytes(StandardCharsets.UTF_8)));
    Optional<InputException> failure = file.close();
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  private void writePreamble(Scenery scene, String about, Map<String, byte[]> attachments)
      throws IOException {
    Map<String, String> header = new LinkedHashMap<>();
    header.put("version", "" + Topics.VERSION);
    header.put("about", about);
    header.put("robot", Descriptions.write(robot.description()));
    header.put("props", Descriptions.JSON.writeValueAsString(scene.props()));
    file.preamble().metadata(Topics.FORMAT, header);
    for (Map.Entry<String, byte[]> attachment : attachments.entrySet()) {
      file.preamble().attachment(attachment.getKey(), attachment.getValue());
    }
    file.declare(Topics.OBSERVATION, Topics.binary("Observation"));
    file.declare(Topics.COMMAND, Topics.binary("Command"));
    file.declare(Topics.FAULT, Topics.binary("Fault"));
    file.declare(Topics.RESULT, Topics.json("prehend.Result"));
    for (String topic : sensorTopics) {
      file.declare(topic, Topics.binary("Reading"));
    }
    for (ImageSensor camera : robot.description().sensors(ImageSensor.class)) {
      file.declare(Topics.IMAGES + camera.name(), Topics.json("foxglove.RawImage"));
    }
  }

  private Observation logged(Observation observation) {
    time = observation.time();
    for (int i = 0; i < counts.length; i++) {
      Reading reading = observation.reading(sensors.get(i));
      if (reading.count() != counts[i]) {
        counts[i] = reading.count();
        double takenAt = reading.time();
        long count = reading.count();
        double[] values = reading.values().clone();
        file.writeLater(
            sensorTopics.get(i), time, out -> Messages.reading(takenAt, count, values, out));
        if (sensors.get(i) instanceof ImageSensor camera) {
          file.writeJsonLater(
              Topics.IMAGES + camera.name(),
              time,
              json -> Foxglove.image(camera, takenAt, values, json));
        }
      }
    }
    file.write(Topics.OBSERVATION, time, Messages.observation(calls, observation, message));
    scenery.show(observation);
    if (time >= flushed + FLUSH_PERIOD) {
      flushed = time;
      file.flush();
    }
    return observation;
  }

  private RobotFault logged(RobotFault fault) {
    file.write(
        Topics.FAULT, time, message.clear().u32(calls).string(String.valueOf(fault.getMessage())));
    return fault;
  }
}
