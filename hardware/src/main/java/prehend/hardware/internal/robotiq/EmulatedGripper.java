package prehend.hardware.internal.robotiq;

import prehend.core.model.Joint;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.hardware.internal.Models;
import prehend.hardware.internal.emulator.EmulatedDevice;
import prehend.hardware.internal.emulator.Network;

/**
 * The registers of a 2F-85, served both ways. It starts activated, as after a lab's first run, and
 * leaves speed and force to the simulated drive.
 */
public final class EmulatedGripper implements EmulatedDevice {
  // Bytes of the request and of the status.
  static final int ACTION = 0;
  static final int FAULT = 2;
  static final int TARGET = 3;
  static final int SPEED = 4;
  static final int FORCE = 5;
  static final int POSITION = 4;

  /** Clients read up to six registers. */
  static final int BYTES = 16;

  /** The serial-to-TCP converter has no standard port; this is that of UR's tool connector. */
  private static final int MODBUS_PORT = 54321;

  private static final double ACTIVATION_TIME = 0.2;
  private static final double STALL_TIME = 0.1;
  private static final int ARRIVED = 2;
  private static final int NOT_ACTIVATED = 0x07;

  private final int dof;
  private final Joint.Limits limits;
  private final String entry;
  private final int[] request = new int[BYTES];
  private boolean engaged;
  private double time;
  private double activatedAt = Double.NEGATIVE_INFINITY;
  private double movedAt;
  private int position;

  public EmulatedGripper(RobotDescription robot, Network network, boolean modbus) {
    dof = robot.group("hand").dof(0);
    limits = robot.model().dofs().get(dof).limits();
    request[ACTION] = Registers.ACTIVATE;
    int urcapPort = network.listen(Registers.URCAP_PORT, new UrcapService(this));
    int modbusPort = network.listen(MODBUS_PORT, new ModbusService(this));
    String byUrcap =
        "protocol: urcap\nport: " + urcapPort + "  # or protocol: modbus with port: " + modbusPort;
    entry =
        "driver: robotiq\nhost: "
            + Network.HOST
            + (Models.isBuiltIn(robot) ? "" : Models.jointsLine(robot, robot.group("hand")))
            + "\n"
            + (modbus ? "protocol: modbus\nport: " + modbusPort : byUrcap);
  }

  @Override
  public String entry() {
    return entry;
  }

  @Override
  public synchronized boolean isEngaged() {
    return engaged;
  }

  @Override
  public synchronized void command(Command command) {
    command.set(
        dof,
        isGoing() ? CommandMode.POSITION : CommandMode.HOLD,
        Registers.position(limits, request[TARGET]));
  }

  @Override
  public synchronized void publish(Observation observation, boolean stepped) {
    time = observation.time();
    int count = Registers.count(limits, observation.positions()[dof]);
    movedAt = Math.abs(count - position) > 1 ? time : movedAt;
    position = count;
  }

  synchronized int request(int index) {
    return request[index];
  }

  synchronized void request(int index, int value) {
    engaged = true;
    if (index == ACTION && (value & ~request[ACTION] & Registers.ACTIVATE) != 0) {
      activatedAt = time;
    }
    movedAt = request[index] == value ? movedAt : time;
    request[index] = value & 0xFF;
  }

  synchronized int status(int index) {
    int action = request[ACTION] & (Registers.ACTIVATE | Registers.GO);
    return switch (index) {
      case ACTION -> action | activation() << 4 | object() << 6;
      case FAULT -> action == Registers.GO ? NOT_ACTIVATED : 0;
      case TARGET -> request[TARGET];
      case POSITION -> position;
      default -> 0;
    };
  }

  private int activation() {
    boolean asked = (request[ACTION] & Registers.ACTIVATE) != 0;
    return !asked ? 0 : time < activatedAt + ACTIVATION_TIME ? 1 : Registers.ACTIVE;
  }

  private boolean isGoing() {
    return activation() == Registers.ACTIVE && (request[ACTION] & Registers.GO) != 0;
  }

  /** gOBJ: moving, stopped by something while opening or closing, or at the target. */
  private int object() {
    int goal = Registers.count(limits, Registers.position(limits, request[TARGET]));
    if (isGoing() && Math.abs(goal - position) <= ARRIVED) {
      return 3;
    }
    return !isGoing() || time < movedAt + STALL_TIME ? 0 : goal < position ? 1 : 2;
  }
}
