package prehend.core.recording;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import prehend.core.internal.log.Entry;
import prehend.core.internal.log.RunLog;
import prehend.core.io.InputException;
import prehend.core.robot.Observation;

/** A run's log as a recording: the signals that its program read, or else what its robot sensed. */
final class LogRecordings {

  private LogRecordings() {}

  static Recording read(Path path, Consumer<String> warnings) {
    try (RunLog log = RunLog.open(path)) {
      Signals sensors = SensedSignals.of(log.robot());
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
