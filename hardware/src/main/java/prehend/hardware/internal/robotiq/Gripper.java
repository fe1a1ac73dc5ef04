package prehend.hardware.internal.robotiq;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import prehend.core.model.Joint;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.Sensor;
import prehend.hardware.Device;
import prehend.hardware.Pulse;
import prehend.hardware.internal.Threads;

/** A 2F-85. A thread of its own passes on each new target and polls the status. */
final class Gripper implements Device {
  private static final double POLL = 0.008;
  private static final double ACTIVATION_TIME = 8;
  private static final int NO_TARGET = -1;

  /** Faults from here on need a new activation; lower ones only say that the gripper is waiting. */
  private static final int MAJOR_FAULT = 0x0A;

  private static final int TOO_HOT = 0x08;

  private final Pulse pulse;
  private final Port port;
  private final JointGroup hand;
  private final Joint.Limits limits;
  private final int speed;
  private final int force;
  private volatile Port.Status status = new Port.Status(0, 0, 0);
  private volatile double velocity;
  private volatile int target = NO_TARGET;
  private volatile boolean enabled;
  private int sentTarget = NO_TARGET;
  private long lastPoll;

  Gripper(Pulse pulse, Port port, JointGroup hand, Joint.Limits limits, int speed, int force) {
    this.pulse = pulse;
    this.port = port;
    this.hand = hand;
    this.limits = limits;
    this.speed = speed;
    this.force = force;
  }

  @Override
  public Pulse pulse() {
    return pulse;
  }

  @Override
  public List<JointGroup> groups() {
    return List.of(hand);
  }

  @Override
  public List<Sensor> sensors() {
    return List.of();
  }

  @Override
  public void connect() {
    try {
      port.open();
      status = port.status();
    } catch (IOException e) {
      throw pulse.fail(Threads.describe(e));
    }
    lastPoll = System.nanoTime();
    pulse.beat();
    Threads.repeat(pulse, this::poll);
  }

  @Override
  public Map<String, String> facts() {
    return Map.of("activated", String.valueOf(isReady()));
  }

  /** Activating moves the fingers and drops what they hold, so a ready gripper is left alone. */
  @Override
  public void enable(Observation now) {
    if (!isReady()) {
      activate(false, 0);
      activate(true, Registers.ACTIVE);
    }
    enabled = true;
  }

  @Override
  public void read(Observation observation) {
    Port.Status now = status;
    if (enabled
        && (now.fault() >= MAJOR_FAULT
            || now.fault() == TOO_HOT
            || now.activation() != Registers.ACTIVE)) {
      throw pulse.fail(
          String.format(
              Locale.ROOT,
              "it has stopped with fault 0x%02X. Look that up in its manual",
              now.fault()));
    }
    observation.positions()[hand.dof(0)] = Registers.position(limits, now.position());
    observation.velocities()[hand.dof(0)] = velocity;
  }

  @Override
  public void write(Command command) {
    if (command.mode(hand.dof(0)) == CommandMode.POSITION) {
      target = Registers.target(limits, command.value(hand.dof(0)));
    }
  }

  /** The last target stands, and with it the grip. */
  @Override
  public void stop() {
    enabled = false;
  }

  @Override
  public void close() {
    port.close();
  }

  private boolean isReady() {
    return status.activation() == Registers.ACTIVE && status.fault() < MAJOR_FAULT;
  }

  private void activate(boolean active, int expected) {
    try {
      synchronized (port) {
        port.activate(active);
      }
    } catch (IOException e) {
      throw pulse.fail(Threads.describe(e));
    }
    if (!Threads.await(ACTIVATION_TIME, () -> status.activation() == expected)) {
      throw pulse.fail("it does not activate. Check that its fingers are free");
    }
  }

  private void poll() throws IOException {
    long start = System.nanoTime();
    int wanted = target;
    Port.Status before = status;
    synchronized (port) {
      if (enabled && wanted != sentTarget) {
        port.move(wanted, speed, force);
        sentTarget = wanted;
      }
      status = port.status();
    }
    double travel =
        Registers.position(limits, status.position())
            - Registers.position(limits, before.position());
    velocity = travel / Math.max(POLL, (start - lastPoll) / 1e9);
    lastPoll = start;
    pulse.answered((System.nanoTime() - start) / 1e9);
    pulse.beat();
    Threads.sleepUntil(start + (long) (POLL * 1e9));
  }
}
