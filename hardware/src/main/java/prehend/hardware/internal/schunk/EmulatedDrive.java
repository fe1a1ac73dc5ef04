package prehend.hardware.internal.schunk;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import prehend.core.model.Joint;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.Observation;

/**
 * One joint of an LWA: a CANopen node with CiA 402. It moves only in interpolated position mode.
 */
final class EmulatedDrive {
  /** Transmission types up to this wait for SYNC. */
  private static final int LAST_SYNCHRONOUS = 240;

  private static final int GENERIC_ERROR = 1;

  private final int node;
  private final int dof;
  private final Joint.Limits limits;
  private final Consumer<CanFrame> bus;
  private final Dictionary objects;
  private final Map<Integer, CanFrame> waiting = new TreeMap<>();
  private final Map<Integer, CanFrame> lastSent = new HashMap<>();
  private int network = CanOpen.PRE_OPERATIONAL;
  private DriveState state = DriveState.SWITCH_ON_DISABLED;
  private int controlword;
  private double time;
  private double fedAt;
  private long syncs;
  private long heartbeatAt = System.nanoTime();

  EmulatedDrive(int node, int dof, Joint.Limits limits, Consumer<CanFrame> bus) {
    this.node = node;
    this.dof = dof;
    this.limits = limits;
    this.bus = bus;
    objects = new Dictionary(node, this::written);
    setLimits();
  }

  boolean isEnabled() {
    return state == DriveState.OPERATION_ENABLED;
  }

  void receive(CanFrame frame) {
    if (frame.id() == CanOpen.NMT && frame.length() == 2) {
      if (frame.unsignedByte(1) == node || frame.unsignedByte(1) == 0) {
        manage(frame.unsignedByte(0));
      }
    } else if (frame.id() == CanOpen.SDO_REQUEST + node
        && frame.length() == 8
        && network != CanOpen.STOPPED) {
      objects.serve(frame).ifPresent(bus);
    } else if (frame.id() == CanOpen.SYNC && network == CanOpen.OPERATIONAL) {
      waiting.forEach(this::apply);
      waiting.clear();
      syncs++;
      transmit(true);
    } else if (network == CanOpen.OPERATIONAL) {
      takePdo(frame);
    }
  }

  /** Without power for its motor, an enabled drive has a fault. */
  void command(Command command, boolean powered) {
    double period =
        objects.get(CanOpen.PERIOD) * Math.pow(10, (byte) objects.get(CanOpen.PERIOD_EXPONENT));
    int missed = objects.get(CanOpen.MISSED_CYCLES);
    if (isEnabled() && !powered) {
      fail(DriveState.FAULT, CanOpen.LOW_VOLTAGE);
    } else if (interpolates() && missed > 0 && time - fedAt > missed * period) {
      fail(DriveState.QUICK_STOP, CanOpen.RPDO_TIMEOUT);
    }
    command.set(
        dof, interpolates() ? CommandMode.POSITION : CommandMode.HOLD, CanOpen.radians(target()));
  }

  void publish(Observation observation) {
    time = observation.time();
    objects.set(CanOpen.POSITION, CanOpen.millidegrees(observation.positions()[dof]));
    objects.set(CanOpen.VELOCITY, CanOpen.millidegrees(observation.velocities()[dof]));
    show();
    long heartbeat = TimeUnit.MILLISECONDS.toNanos(objects.get(CanOpen.HEARTBEAT_TIME));
    if (heartbeat > 0 && System.nanoTime() - heartbeatAt >= heartbeat) {
      heartbeatAt = Math.max(heartbeatAt + heartbeat, System.nanoTime() - heartbeat / 2);
      bus.accept(CanFrame.ofBytes(CanOpen.HEARTBEAT + node, network));
    }
    if (network == CanOpen.OPERATIONAL) {
      transmit(false);
    }
  }

  private void manage(int command) {
    waiting.clear();
    switch (command) {
      case CanOpen.START -> network = CanOpen.OPERATIONAL;
      case CanOpen.STOP -> network = CanOpen.STOPPED;
      case CanOpen.ENTER_PRE_OPERATIONAL -> network = CanOpen.PRE_OPERATIONAL;
      case CanOpen.RESET -> {
        int position = objects.get(CanOpen.POSITION);
        objects.reset();
        objects.set(CanOpen.POSITION, position);
        state = DriveState.SWITCH_ON_DISABLED;
        controlword = 0;
        setLimits();
        boot();
      }
      case CanOpen.RESET_COMMUNICATION -> boot();
      default -> {
        // Nodes ignore commands that they do not know.
      }
    }
  }

  private void boot() {
    objects.resetCommunication();
    network = CanOpen.PRE_OPERATIONAL;
    bus.accept(CanFrame.ofBytes(CanOpen.HEARTBEAT + node, CanOpen.BOOT_UP));
  }

  private void setLimits() {
    objects.set(CanOpen.LOWER_LIMIT, CanOpen.millidegrees(limits.lower()));
    objects.set(CanOpen.UPPER_LIMIT, CanOpen.millidegrees(limits.upper()));
    show();
  }

  private void takePdo(CanFrame frame) {
    for (int pdo = 0; pdo < CanOpen.PDOS; pdo++) {
      if (objects.id(Dictionary.Direction.RECEIVED, pdo) != frame.id()) {
        continue;
      }
      if (objects.transmissionType(Dictionary.Direction.RECEIVED, pdo) <= LAST_SYNCHRONOUS) {
        waiting.put(pdo, frame);
      } else {
        apply(pdo, frame);
      }
    }
  }

  private void apply(int pdo, CanFrame frame) {
    if (frame.length() < objects.length(Dictionary.Direction.RECEIVED, pdo)) {
      fail(state, CanOpen.PDO_TOO_SHORT);
    } else {
      objects.unpack(pdo, frame);
    }
  }

  /** Types from 1 to 240 send at every so many SYNCs, and the others when their data changes. */
  private void transmit(boolean atSync) {
    for (int pdo = 0; pdo < CanOpen.PDOS; pdo++) {
      int type = objects.transmissionType(Dictionary.Direction.SENT, pdo);
      if ((type <= LAST_SYNCHRONOUS) != atSync || objects.id(Dictionary.Direction.SENT, pdo) < 0) {
        continue;
      }
      CanFrame frame = objects.pack(pdo);
      boolean cyclic = atSync && type > 0;
      if (cyclic ? syncs % type == 0 : !frame.equals(lastSent.get(pdo))) {
        lastSent.put(pdo, frame);
        bus.accept(frame);
      }
    }
  }

  private void written(int object) {
    if (object == CanOpen.SET_POINT || !interpolates()) {
      fedAt = time;
    }
    int next = objects.get(CanOpen.CONTROLWORD);
    if (object == CanOpen.CONTROLWORD) {
      boolean resets =
          state == DriveState.FAULT && (next & ~controlword & DriveState.RESET_FAULT) != 0;
      state = resets ? DriveState.SWITCH_ON_DISABLED : state.after(next);
      controlword = next;
    }
    show();
  }

  private void fail(DriveState next, int code) {
    state = next;
    show();
    CanFrame emergency = CanFrame.of(CanOpen.EMERGENCY + node, 8);
    emergency.data().putChar((char) code).put((byte) GENERIC_ERROR);
    bus.accept(emergency);
  }

  private void show() {
    boolean limited = target() != objects.get(CanOpen.SET_POINT);
    int motion = DriveState.INTERPOLATING | (limited ? DriveState.AT_LIMIT : 0);
    objects.set(CanOpen.STATUSWORD, state.statusword | (interpolates() ? motion : 0));
    objects.set(CanOpen.MODE_DISPLAY, objects.get(CanOpen.MODE));
  }

  private boolean interpolates() {
    return isEnabled()
        && objects.get(CanOpen.MODE) == CanOpen.INTERPOLATED
        && (controlword & (DriveState.INTERPOLATE | DriveState.HALT)) == DriveState.INTERPOLATE;
  }

  private int target() {
    return Math.max(
        objects.get(CanOpen.LOWER_LIMIT),
        Math.min(objects.get(CanOpen.UPPER_LIMIT), objects.get(CanOpen.SET_POINT)));
  }
}
