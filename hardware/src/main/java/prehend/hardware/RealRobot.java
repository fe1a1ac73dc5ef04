package prehend.hardware;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.Observation;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.RobotFault;
import prehend.hardware.internal.Threads;

/**
 * The devices of a robot file as one robot. Connecting moves nothing; the first step enables them.
 * The first fault stops them all, and nothing starts them again.
 *
 * <p>Its clock counts steps, so a program sees no jump after planning. While it holds, a thread of
 * its own keeps the devices' watchdogs fed; during a motion only the program's commands do.
 */
public final class RealRobot implements Robot {
  private static final double LATE = 1.5;

  private final RobotFile file;
  private final Device[] devices;
  private final double period;
  private final Observation observation;
  private final Observation idleObservation;
  private final Command hold;
  private final double[] lastValues;
  private final Pacer pacer;
  private final ReentrantLock lock = new ReentrantLock();
  private State state = State.CONNECTED;
  private @Nullable RobotFault fault;

  /** While the program waits for the arm, a pause is the arm's fault, which the pacer names. */
  private volatile boolean awaitingArm;

  private long lastWrite;
  private long cycles;
  private long missedCycles;

  private RealRobot(RobotFile file) {
    this.file = file;
    devices = file.devices().toArray(Device[]::new);
    period = file.robot().period();
    observation = new Observation(file.robot());
    idleObservation = new Observation(file.robot());
    hold = new Command(file.robot().model().dofCount());
    lastValues = new double[hold.dofCount()];
    pacer = new Pacer(devices[0].pulse(), period, file.watchdog());
  }

  /** Connects to every device and reads its first state. A file's devices connect only once. */
  public static RealRobot connect(RobotFile file) {
    RealRobot robot = new RealRobot(file);
    try {
      file.devices().forEach(Device::connect);
      file.devices().forEach(device -> device.read(robot.observation));
    } catch (RuntimeException e) {
      robot.close();
      throw e;
    }
    return robot;
  }

  @Override
  public RobotDescription description() {
    return file.robot();
  }

  public List<Device> devices() {
    return file.devices();
  }

  @Override
  public Observation observe() {
    return observation;
  }

  @Override
  public Observation step(Command command) {
    try {
      send(command);
      awaitingArm = true;
      pacer.awaitNext();
      lock.lock();
      try {
        requireNoFault();
        observation.setTime(++cycles * period);
        read(observation);
        // Only now: after a silent arm, the keeper must not get in first and blame the program.
        awaitingArm = false;
      } finally {
        lock.unlock();
      }
      return observation;
    } catch (RobotFault cause) {
      throw halt(cause);
    }
  }

  @Override
  public void hold() {
    lock.lock();
    try {
      state = state == State.MOVING ? State.HOLDING : state;
    } finally {
      lock.unlock();
    }
  }

  /** Stops the robot for good, from any thread. The next step throws a fault with this reason. */
  public void abort(String reason) {
    halt(new RobotFault(reason));
  }

  /** The steps taken so far. */
  public long cycles() {
    return cycles;
  }

  /** The cycles that passed without a command while the robot was moving. */
  public long missedCycles() {
    return missedCycles;
  }

  @Override
  public void close() {
    abort("the robot has been closed");
    Arrays.stream(devices).forEach(Device::close);
  }

  private void send(Command command) {
    lock.lock();
    try {
      requireNoFault();
      if (state == State.CONNECTED) {
        enable();
      }
      double gap = sinceLastWrite() / period;
      if (state == State.MOVING && gap > LATE) {
        missedCycles += Math.round(gap) - 1;
      } else if (state == State.HOLDING && gap > LATE) {
        pacer.restart();
      }
      // A pause harms nothing while no joint is told to move, as when a camera takes its picture.
      state = moves(command) ? State.MOVING : State.HOLDING;
      write(command);
    } finally {
      lock.unlock();
    }
  }

  private void enable() {
    state = State.HOLDING;
    read(idleObservation);
    // The first device is the arm, whose watchdog could not wait for a hand to get ready.
    for (int i = devices.length - 1; i >= 0; i--) {
      devices[i].enable(idleObservation);
    }
    write(hold);
    pacer.restart();
    Threads.start("robot keeper", this::keep);
  }

  private boolean moves(Command command) {
    boolean moves = false;
    for (int dof = 0; dof < lastValues.length; dof++) {
      CommandMode mode = command.mode(dof);
      double still = mode == CommandMode.POSITION ? lastValues[dof] : 0;
      moves |= mode != CommandMode.HOLD && command.value(dof) != still;
      lastValues[dof] = command.value(dof);
    }
    return moves;
  }

  /** Commands a holding robot to stay, and stops a moving one whose program has hung. */
  private void keep() {
    boolean alive = true;
    boolean keeping = false;
    long due = System.nanoTime();
    while (alive) {
      due = Math.max(due + (long) (period * 1e9), System.nanoTime());
      Threads.sleepUntil(due);
      lock.lock();
      try {
        alive = fault == null;
        keeping = alive && keepOnce(keeping);
      } catch (RobotFault cause) {
        halt(cause);
      } finally {
        lock.unlock();
      }
    }
  }

  private boolean keepOnce(boolean keptLastCycle) {
    double pause = sinceLastWrite();
    if (state == State.MOVING && !awaitingArm && pause > period + file.watchdog()) {
      throw new RobotFault(
          String.format(
              Locale.ROOT,
              "the program missed %.0f cycles in a row during a motion. Check the load on this computer",
              pause / period - 1));
    }
    boolean stillKeeping = keptLastCycle && idleObservation.time() == observation.time();
    if (state != State.HOLDING || !(stillKeeping || pause > LATE * period)) {
      return false;
    }
    idleObservation.setTime(observation.time());
    read(idleObservation);
    write(hold);
    return true;
  }

  private void read(Observation into) {
    for (Device device : devices) {
      device.pulse().requireFresh(file.watchdog());
      device.read(into);
    }
  }

  private void write(Command command) {
    for (Device device : devices) {
      device.write(command);
    }
    lastWrite = System.nanoTime();
  }

  private double sinceLastWrite() {
    return (System.nanoTime() - lastWrite) / 1e9;
  }

  private void requireNoFault() {
    if (fault != null) {
      throw fault;
    }
  }

  /** Returns the first fault, which may be an earlier one. */
  private RobotFault halt(RobotFault cause) {
    lock.lock();
    try {
      if (fault == null) {
        fault = cause;
        if (state != State.CONNECTED) {
          Arrays.stream(devices).forEach(Device::stop);
        }
      }
      return fault;
    } finally {
      lock.unlock();
    }
  }

  private enum State {
    CONNECTED,
    HOLDING,
    MOVING
  }
}
