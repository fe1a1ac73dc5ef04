package prehend.hardware;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import prehend.core.robot.Command;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.Sensor;
import prehend.hardware.internal.Link;
import prehend.hardware.internal.Mailbox;
import prehend.hardware.internal.Threads;

/**
 * A device that is one streaming sensor. A driver says how to open and read the stream; the thread,
 * the watchdog and the faults are this class's.
 */
public final class SensorDevice implements Device {
  /** How long the first reading may take, beyond one period [s]. */
  private static final double PATIENCE = 1.5;

  private final Sensor sensor;
  private final Source source;
  private final Pulse pulse;
  private final Mailbox mailbox;
  private @Nullable Feed feed;

  /** The label is for messages, such as "rangefinder at 10.0.0.5". */
  public SensorDevice(String label, Sensor sensor, Source source) {
    if (!(sensor.rate() > 0)) {
      throw new IllegalArgumentException(label + " needs a rate above 0, got " + sensor.rate());
    }
    this.sensor = sensor;
    this.source = source;
    pulse = new Pulse(label, 1 / sensor.rate());
    mailbox = new Mailbox(sensor, 0);
  }

  @Override
  public Pulse pulse() {
    return pulse;
  }

  @Override
  public List<JointGroup> groups() {
    return List.of();
  }

  @Override
  public List<Sensor> sensors() {
    return List.of(sensor);
  }

  @Override
  public void connect() {
    Feed opened;
    try {
      opened = source.open();
    } catch (IOException e) {
      throw pulse.fail("cannot connect (" + e.getMessage() + "). Check its address and power");
    }
    feed = opened;
    double[] values = new double[sensor.size()];
    Threads.repeat(
        pulse,
        () -> {
          opened.read(values);
          mailbox.post(values);
          pulse.beat();
        });
    pulse.awaitFirst(PATIENCE + 1 / sensor.rate(), "Check that it is set to stream");
  }

  @Override
  public Map<String, String> facts() {
    return Map.of();
  }

  @Override
  public void enable(Observation now) {}

  @Override
  public void read(Observation observation) {
    mailbox.deliver(observation);
  }

  @Override
  public void write(Command command) {}

  @Override
  public void stop() {}

  @Override
  public void close() {
    if (feed != null) {
      Link.closeQuietly(feed);
    }
  }

  /** Opens the stream, and gives up within seconds. */
  @FunctionalInterface
  public interface Source {
    Feed open() throws IOException;
  }

  /** An open stream. Closing it, which another thread does, must make {@link #read} throw. */
  public interface Feed extends Closeable {
    /**
     * Waits for the next reading and overwrites all values. Any exception is the device's fault.
     */
    void read(double[] values) throws IOException;
  }
}
