package prehend.hardware.internal.schunk;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.Sensor;
import prehend.hardware.Device;
import prehend.hardware.Pulse;
import prehend.hardware.internal.Threads;

/**
 * An LWA's drives in interpolated position mode. A thread of its own sends SYNC, and before it the
 * set-points, but only fresh ones: the drives' watchdogs then notice a program that hangs.
 */
final class LwaArm implements Device {
  private static final double FIRST_STATE = 1;
  private static final double STATE_CHANGE = 5;
  private static final double COMMUTATION = 5;

  private final Pulse pulse;
  private final LwaDriver.Setup setup;
  private final double period;
  private final LwaJoint[] joints;
  private final Map<String, String> facts = new LinkedHashMap<>();
  private volatile @Nullable CanBus bus;
  private Phase phase = Phase.WATCHING;
  private boolean fresh;
  private long due;

  LwaArm(Pulse pulse, LwaDriver.Setup setup) {
    this.pulse = pulse;
    this.setup = setup;
    period = setup.periodMillis() / 1e3;
    joints = new LwaJoint[setup.nodes().size()];
    Arrays.setAll(joints, i -> new LwaJoint(setup.nodes().get(i), setup.arm().dof(i)));
  }

  @Override
  public Pulse pulse() {
    return pulse;
  }

  @Override
  public List<JointGroup> groups() {
    return List.of(setup.arm());
  }

  @Override
  public List<Sensor> sensors() {
    return List.of();
  }

  @Override
  public void connect() {
    CanBus opened = new CanBus(pulse, setup.address().open(pulse), setup.nodes(), this::take);
    bus = opened;
    try {
      opened.open(setup.kilobits());
      DriveSetup.apply(opened, pulse, setup.periodMillis(), setup.watchdog());
      int[] positions = opened.read(CanOpen.POSITION);
      opened.write(CanOpen.SET_POINT, 4, node -> positions[setup.nodes().indexOf(node)]);
      opened.command(CanOpen.START);
    } catch (IOException e) {
      throw pulse.fail(Threads.describe(e));
    }
    due = System.nanoTime();
    Threads.repeat(pulse, () -> cycle(opened));
    pulse.awaitFirst(FIRST_STATE, "Check that the adapter is fast enough for the rate");
    synchronized (this) {
      Arrays.stream(joints)
          .forEach(joint -> facts.put("node " + joint.node, joint.state().label()));
    }
  }

  @Override
  public Map<String, String> facts() {
    return Collections.unmodifiableMap(facts);
  }

  @Override
  public void enable(Observation now) {
    synchronized (this) {
      for (LwaJoint joint : joints) {
        if (joint.state() == DriveState.FAULT && !setup.resetsFaults()) {
          throw pulse.fail(
              "node "
                  + joint.node
                  + " has a fault. Remove its cause, then give reset-faults: true");
        }
      }
      phase = Phase.STARTING;
    }
    if (!Threads.await(STATE_CHANGE, this::isOperating)) {
      throw pulse.fail(
          "its drives do not switch on. Check the motor supply and the emergency stop");
    }
    if (!Threads.await(COMMUTATION, () -> all(CanOpen.COMMUTATION, bits -> (bits & 1) != 0))) {
      throw pulse.fail("a drive does not find its commutation. Check that the arm can move freely");
    }
    if (!all(CanOpen.MODE_DISPLAY, mode -> mode == CanOpen.INTERPOLATED)) {
      throw pulse.fail("a drive does not enter interpolated position mode. Check its firmware");
    }
    synchronized (this) {
      phase = Phase.RUNNING;
      Arrays.stream(joints).forEach(joint -> joint.controlword |= DriveState.INTERPOLATE);
    }
  }

  @Override
  public synchronized void read(Observation observation) {
    for (LwaJoint joint : joints) {
      if (phase == Phase.RUNNING) {
        requireSound(joint);
      }
      observation.positions()[joint.dof] = joint.position();
      observation.velocities()[joint.dof] = joint.velocity(period);
    }
  }

  @Override
  public synchronized void write(Command command) {
    for (LwaJoint joint : joints) {
      if (command.mode(joint.dof) == CommandMode.POSITION) {
        joint.target = CanOpen.millidegrees(command.value(joint.dof));
      }
    }
    fresh = true;
  }

  @Override
  public synchronized void stop() {
    CanBus open = bus;
    boolean commanded = phase != Phase.WATCHING;
    phase = Phase.WATCHING;
    Arrays.stream(joints).forEach(joint -> joint.controlword = DriveState.STOP_QUICKLY);
    try {
      if (open != null && commanded) {
        open.send(frames(true));
      }
    } catch (IOException linkLost) {
      // The drives' own watchdogs stop them.
    }
  }

  @Override
  public void close() {
    pulse.fail("it has been closed");
    CanBus open = bus;
    if (open != null) {
      open.close();
    }
  }

  private void cycle(CanBus open) throws IOException {
    long nanos = (long) (period * 1e9);
    due = Math.max(due + nanos, System.nanoTime() - nanos / 2);
    Threads.sleepUntil(due);
    pulse.check();
    open.send(nextFrames());
  }

  private synchronized List<CanFrame> nextFrames() {
    if (phase == Phase.STARTING) {
      Arrays.stream(joints).forEach(joint -> joint.advance(setup.resetsFaults()));
    }
    boolean commands = phase == Phase.STARTING || (phase == Phase.RUNNING && fresh);
    fresh = false;
    return frames(commands);
  }

  private List<CanFrame> frames(boolean commands) {
    Stream<CanFrame> setPoints =
        commands ? Arrays.stream(joints).map(LwaJoint::command) : Stream.empty();
    return Stream.concat(setPoints, Stream.of(CanFrame.of(CanOpen.SYNC, 0))).toList();
  }

  private synchronized void take(CanFrame frame) {
    int node = frame.id() & CanOpen.NODE_BITS;
    int index = setup.nodes().indexOf(node);
    int service = index < 0 ? CanOpen.NMT : frame.id() - node;
    if (service == CanOpen.TPDO && frame.length() == 8) {
      joints[index].report(frame);
      if (Arrays.stream(joints).allMatch(joint -> joint.reported)) {
        Arrays.stream(joints).forEach(joint -> joint.reported = false);
        pulse.beat();
      }
    } else if (service == CanOpen.EMERGENCY
        && frame.length() >= 2
        && frame.data().getChar(0) != 0
        && phase == Phase.RUNNING) {
      pulse.fail("node " + node + " reports " + CanOpen.emergency(frame.data().getChar(0)));
    } else if (service == CanOpen.HEARTBEAT && CanOpen.isBootUp(frame)) {
      pulse.fail("node " + node + " has restarted. Check the arm's power");
    }
  }

  private void requireSound(LwaJoint joint) {
    if (joint.state() != DriveState.OPERATION_ENABLED) {
      throw pulse.fail(
          "node "
              + joint.node
              + " has stopped, in the state \""
              + joint.state().label()
              + "\". Check the emergency stop");
    } else if (joint.isAtLimit()) {
      throw pulse.fail(
          "node " + joint.node + " is at a limit of its own. Check the model's limits");
    } else if (Math.abs(CanOpen.radians(joint.target) - joint.position())
        > setup.followingError()) {
      throw pulse.fail(
          "node " + joint.node + " does not follow its targets. Check that nothing blocks it");
    }
  }

  private synchronized boolean isOperating() {
    pulse.check();
    return Arrays.stream(joints)
        .allMatch(
            joint ->
                joint.state() == DriveState.OPERATION_ENABLED
                    && joint.controlword == joint.state().onward);
  }

  private boolean all(int object, IntPredicate wanted) {
    try {
      return Arrays.stream(Objects.requireNonNull(bus).read(object)).allMatch(wanted);
    } catch (IOException e) {
      throw pulse.fail(Threads.describe(e));
    }
  }

  private enum Phase {
    WATCHING,
    STARTING,
    RUNNING
  }
}
