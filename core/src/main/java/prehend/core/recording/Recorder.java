package prehend.core.recording;

import org.jspecify.annotations.Nullable;
import prehend.core.robot.Observation;
import prehend.core.skill.Anomaly;
import prehend.core.skill.Monitor;

/** A monitor that objects to nothing and records what it sees, over all the skills it watches. */
public final class Recorder implements Monitor {
  private final Signals signals;
  private final double period;
  private final Recording.Builder builder;
  private final double[] values;
  private double last = Double.NEGATIVE_INFINITY;

  /** Records at most one sample in each period [s]; 0 records every cycle. */
  public Recorder(String name, Signals signals, double period) {
    this.signals = signals;
    this.period = period;
    this.builder = Recording.builder(name, signals.channels());
    this.values = new double[signals.channels().size()];
  }

  @Override
  public void start(Observation observation) {
    record(observation);
  }

  @Override
  public @Nullable Anomaly check(Observation observation) {
    record(observation);
    return null;
  }

  @Override
  public double value() {
    return 0;
  }

  @Override
  public double threshold() {
    return Double.POSITIVE_INFINITY;
  }

  /** All that was seen so far, from the first cycle in which every signal had a value. */
  public Recording recording() {
    return builder.build();
  }

  /** Whether it has seen nothing yet. */
  public boolean isEmpty() {
    return builder.size() == 0;
  }

  private void record(Observation observation) {
    double time = observation.time();
    if (time <= last || !observation.hasReached(last + period)) {
      return;
    }
    signals.read(observation, values);
    for (double value : values) {
      if (Double.isNaN(value)) {
        return;
      }
    }
    builder.add(time, values);
    last = time;
  }
}
