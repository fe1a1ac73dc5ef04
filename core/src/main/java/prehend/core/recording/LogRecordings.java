package prehend.core.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import prehend.core.io.InputException;
import prehend.core.log.Entry;
import prehend.core.log.RunLog;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.core.sensor.TactileArray;

/** A run's log as a recording: the signals that its program read, or else what its robot sensed. */
final class LogRecordings {
  private static final String TOOL = "tool";

  private LogRecordings() {}

  static Recording read(Path path, Consumer<String> warnings) {
    try (RunLog log = RunLog.open(path)) {
      Signals sensors = sensors(log.robot());
      Observation observation = new Observation(log.robot());
      double[] values = new double[sensors.channels().size()];
      Samples sensed = new Samples(path);
      Samples published = new Samples(path);
      for (Entry entry = log.next(); entry != null; entry = log.next()) {
        if (entry instanceof Entry.Sensed signals) {
          published.add(signals.time(), signals.channels(), signals.values());
        } else if (entry instanceof Entry.Observed observed && published.builder == null) {
          observed.applyTo(observation);
          sensors.read(observation, values);
          sensed.add(observation.time(), sensors.channels(), values);
        }
      }
      if (log.isCutOff()) {
        warnings.accept(path + ": the log was cut off, and is read up to there");
      }
      Recording.Builder builder = published.builder == null ? sensed.builder : published.builder;
      if (builder == null) {
        throw new InputException(
            path, "this log has no cycle in which every sensor had a value", "Name a longer run");
      }
      return builder.build();
    }
  }

  /** The tool's pose, each wrist sensor as it reports, each pad's force, and the joints. */
  static Signals sensors(RobotDescription robot) {
    RobotModel model = robot.model();
    Kinematics kinematics = new Kinematics(model);
    int tool = tool(robot);
    List<ForceTorqueSensor> wrists = robot.sensors(ForceTorqueSensor.class);
    List<TactileArray> pads = robot.sensors(TactileArray.class);
    List<String> channels = new ArrayList<>(Channels.POSE);
    for (ForceTorqueSensor wrist : wrists) {
      String prefix = wrist.equals(wrists.get(0)) ? "" : wrist.name() + "_";
      Channels.WRENCH.forEach(channel -> channels.add(prefix + channel));
    }
    pads.forEach(pad -> channels.add("pad_" + pad.name()));
    model.dofs().forEach(joint -> channels.add("joint_" + joint.name()));
    return Signals.of(
        channels,
        (observation, values) -> {
          kinematics.update(observation.positions());
          kinematics.pose(tool).copyTo(values, 0);
          int next = Channels.POSE.size();
          for (ForceTorqueSensor wrist : wrists) {
            System.arraycopy(observation.reading(wrist).values(), 0, values, next, wrist.size());
            next += wrist.size();
          }
          for (TactileArray pad : pads) {
            values[next++] = pad.force(observation);
          }
          System.arraycopy(observation.positions(), 0, values, next, model.dofCount());
        });
  }

  /** The first link whose name ends in "tool", or else the last that the first group drives. */
  private static int tool(RobotDescription robot) {
    RobotModel model = robot.model();
    List<Integer> arm = robot.groups().isEmpty() ? List.of() : robot.groups().get(0).dofs();
    return IntStream.range(0, model.links().size())
        .filter(link -> model.links().get(link).name().endsWith(TOOL))
        .findFirst()
        .orElse(
            arm.isEmpty() ? 0 : model.linkIndex(model.dofs().get(arm.get(arm.size() - 1)).child()));
  }

  /** Keeps one whole sample for each time, of the channels that came first. */
  private static final class Samples {
    private final String name;
    private Recording.@Nullable Builder builder;
    private List<String> channels = List.of();
    private double last = Double.NEGATIVE_INFINITY;

    Samples(Path path) {
      name = String.valueOf(path.getFileName());
    }

    void add(double time, List<String> names, double[] values) {
      if (time <= last || !Arrays.stream(values).allMatch(Double::isFinite)) {
        return;
      }
      if (builder == null) {
        channels = names;
        builder = Recording.builder(name, names);
      }
      if (names.equals(channels)) {
        builder.add(time, values);
        last = time;
      }
    }
  }
}
