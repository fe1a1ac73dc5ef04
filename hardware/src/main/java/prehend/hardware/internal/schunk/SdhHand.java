package prehend.hardware.internal.schunk;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotFault;
import prehend.core.robot.Sensor;
import prehend.hardware.Device;
import prehend.hardware.Pulse;
import prehend.hardware.internal.Threads;

/** An SDH under its velocity controller. A thread of its own passes speeds on and polls. */
final class SdhHand implements Device {
  /** Two exchanges take about 12 ms on RS-232 [s]. */
  static final double POLL = 0.02;

  private static final int POLLS_PER_STATE = 5;
  private static final double FIRST_STATE = 2;
  private static final double LAST_COMMAND = 0.2;

  /** Of the fingers [deg/s²]. */
  private static final double ACCELERATION = 570;

  private final Pulse pulse;
  private final SdhDriver.Setup setup;
  private final Map<String, String> facts = new LinkedHashMap<>();
  private final double[] speeds = new double[Sdh.AXES];
  private volatile double[] topSpeeds = new double[Sdh.AXES];
  private volatile double[] positions = new double[Sdh.AXES];
  private volatile double[] velocities = new double[Sdh.AXES];
  private volatile @Nullable SdhClient client;
  private volatile boolean enabled;
  private volatile boolean moving;
  private long polls;

  SdhHand(Pulse pulse, SdhDriver.Setup setup) {
    this.pulse = pulse;
    this.setup = setup;
  }

  @Override
  public Pulse pulse() {
    return pulse;
  }

  @Override
  public List<JointGroup> groups() {
    return List.of(setup.hand());
  }

  @Override
  public List<Sensor> sensors() {
    return List.of();
  }

  @Override
  public void connect() {
    SdhClient opened =
        new SdhClient(setup.address().open(pulse), setup.binary(), setup.address().isSerial());
    client = opened;
    try {
      opened.clear();
      facts.put("firmware", opened.ask("ver"));
      facts.put("serial number", opened.ask("sn"));
      facts.put("temperatures", opened.ask("temp"));
      topSpeeds = opened.axes(Sdh.Axes.VLIM);
    } catch (IOException | RobotFault e) {
      throw pulse.fail(Threads.describe(e));
    }
    Threads.repeat(pulse, () -> poll(opened));
    pulse.awaitFirst(FIRST_STATE, "Check its firmware, or give commands: ascii");
  }

  @Override
  public Map<String, String> facts() {
    return Collections.unmodifiableMap(facts);
  }

  /** The controller is changed only if it must be, since the hand may be holding something. */
  @Override
  public void enable(Observation now) {
    SdhClient open = Objects.requireNonNull(client);
    try {
      if (!open.ask("con").equals(String.valueOf(Sdh.VELOCITY_RAMP))) {
        open.ask("con=" + Sdh.VELOCITY_RAMP);
      }
      open.axes(Sdh.Axes.V, each(0));
      open.axes(
          Sdh.Axes.A,
          Arrays.stream(open.axes(Sdh.Axes.ALIM))
              .map(most -> Math.min(most, ACCELERATION))
              .toArray());
      open.axes(Sdh.Axes.ILIM, each(setup.current()));
      open.axes(Sdh.Axes.POWER, each(1));
    } catch (IOException | RobotFault e) {
      throw pulse.fail(Threads.describe(e));
    }
    enabled = true;
  }

  @Override
  public void read(Observation observation) {
    for (int axis = 0; axis < Sdh.AXES; axis++) {
      observation.positions()[setup.dofs().get(axis)] = Math.toRadians(positions[axis]);
      observation.velocities()[setup.dofs().get(axis)] = Math.toRadians(velocities[axis]);
    }
  }

  @Override
  public synchronized void write(Command command) {
    for (int axis = 0; axis < Sdh.AXES; axis++) {
      int dof = setup.dofs().get(axis);
      double speed =
          command.mode(dof) == CommandMode.VELOCITY ? Math.toDegrees(command.value(dof)) : 0;
      speeds[axis] = Math.max(-topSpeeds[axis], Math.min(topSpeeds[axis], speed));
    }
  }

  /** The axes stay powered at no speed, which keeps the grip. */
  @Override
  public synchronized void stop() {
    Arrays.fill(speeds, 0);
  }

  /** The hand has no watchdog, so it must have been told to rest before the link closes. */
  @Override
  public void close() {
    stop();
    Threads.await(LAST_COMMAND, () -> !moving);
    SdhClient open = client;
    if (open != null) {
      open.close();
    }
  }

  private void poll(SdhClient open) throws IOException {
    long start = System.nanoTime();
    boolean commands = enabled;
    try {
      double[] wanted = takeSpeeds();
      velocities = commands ? open.axes(Sdh.Axes.TVAV, wanted) : open.axes(Sdh.Axes.VEL);
      moving = Arrays.stream(wanted).anyMatch(speed -> speed != 0);
      pulse.answered((System.nanoTime() - start) / 1e9);
      positions = open.axes(Sdh.Axes.POS);
      if (commands && polls++ % POLLS_PER_STATE == 0) {
        requirePowered(open.axes(Sdh.Axes.STATE));
      }
    } catch (IOException | RobotFault e) {
      pulse.fail(Threads.describe(e));
      // What it says can no longer be trusted, but it may still listen.
      if (commands) {
        open.axes(Sdh.Axes.TVAV, each(0));
      }
      throw e;
    }
    pulse.beat();
    Threads.sleepUntil(start + (long) (POLL * 1e9));
  }

  private synchronized double[] takeSpeeds() {
    moving |= Arrays.stream(speeds).anyMatch(speed -> speed != 0);
    return speeds.clone();
  }

  /** A blocked finger is a grasp, and no fault. */
  private static void requirePowered(double[] states) {
    for (int axis = 0; axis < Sdh.AXES; axis++) {
      if (states[axis] == Sdh.DISABLED || states[axis] == Sdh.NOT_INITIALISED) {
        throw new RobotFault(
            "axis " + axis + " is off. Check the motor supply and its temperature");
      }
    }
  }

  private static double[] each(double value) {
    return DoubleStream.generate(() -> value).limit(Sdh.AXES).toArray();
  }
}
