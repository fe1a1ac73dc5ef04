package prehend.hardware.internal.emulator;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import prehend.core.Extension;
import prehend.core.robot.Command;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.Reading;
import prehend.core.robot.Robot;
import prehend.core.robot.Sensor;
import prehend.hardware.internal.Entries;
import prehend.hardware.internal.Models;
import prehend.hardware.internal.Threads;
import prehend.hardware.safety.SafetyLimits;

/** Steps a robot in real time, with emulated devices between it and their clients. */
public final class Emulation {
  private static final double TICK = 0.002;

  /** Long enough for every sensor's first reading [s]. */
  private static final double SETTLING = 0.2;

  /** How long the clients must be gone before they count as having left [s]. */
  private static final double FAREWELL = 0.5;

  /** A slower arm joint [rad/s] counts as stopped. */
  private static final double STOPPED = 0.05;

  private final Robot robot;
  private final Network network;
  private final List<EmulatedDevice> devices;
  private final Command command;
  private final int[] armDofs;
  private final double period;
  private final Observation standstill;
  private @Nullable CompletableFuture<Observation> slowStep;
  private volatile boolean ended;
  private long steps;
  private double lastMotion;
  private double desertedAt = Double.POSITIVE_INFINITY;

  /**
   * Opens the vendor's ports. Clients may connect at once, and are answered from {@link #run} on.
   */
  public Emulation(Robot robot, Vendor vendor, Network network, Vendor.Options options) {
    this.robot = robot;
    this.network = network;
    period = robot.description().period();
    command = new Command(robot.description().model().dofCount());
    standstill = new Observation(robot.description());
    devices = vendor.serve(robot.description(), network, options);
    for (int step = 0; step < SETTLING / period; step++) {
      robot.step(command);
      devices.forEach(device -> device.publish(robot.observe(), true));
    }
    armDofs =
        robot.description().groups().stream()
            .filter(JointGroup::isArm)
            .flatMapToInt(group -> group.dofs().stream().mapToInt(Integer::intValue))
            .toArray();
  }

  /** The vendor of this name; an unknown one is an input error. */
  public static Vendor vendor(String name) {
    return Extension.named(Vendor.class, "emulator", name);
  }

  /** Steps a spare robot, since code that has not yet been compiled cannot keep real time. */
  public static void warmUp(Robot spare, int steps) {
    Command hold = new Command(spare.description().model().dofCount());
    for (int step = 0; step < steps; step++) {
      spare.step(hold);
    }
  }

  /** The robot file with which a client drives this emulator. */
  public String robotFile() {
    SafetyLimits limits = SafetyLimits.CAUTIOUS;
    StringBuilder text =
        new StringBuilder(
            "# An emulated robot. For a real one, change the addresses and remove the ports.\n");
    text.append("format: prehend-robot\nversion: 1");
    boolean builtIn = Models.isBuiltIn(robot.description());
    text.append(builtIn ? "\nmodel: " + robot.description().name() : "");
    text.append("\nrate: ").append(Entries.plain(Math.rint(1e6 / period) / 1e6));
    text.append("\nlimits:\n  speed: ").append(Entries.plain(limits.speed())).append("  # rad/s");
    text.append("\n  acceleration: ")
        .append(Entries.plain(limits.acceleration()))
        .append("  # rad/s²");
    text.append("\n  force: ").append(Entries.plain(limits.force())).append("  # N\ndevices:\n");
    for (EmulatedDevice device : devices) {
      text.append("  - ").append(device.entry().strip().replace("\n", "\n    ")).append('\n');
    }
    if (!builtIn) {
      text.append("# The model, which is not a built-in one.\ndescription: |\n  ");
      text.append(Models.text(robot.description())).append('\n');
    }
    return text.toString();
  }

  /** Serves until {@link #end} is called or, if {@code once}, until the clients have left. */
  public void run(boolean once) {
    int ticksPerStep = (int) Math.max(1, Math.round(period / TICK));
    long tick = (long) (period / ticksPerStep * 1e9);
    long due = System.nanoTime();
    long lastClient = due;
    for (long ticks = 0; !ended; ticks++) {
      boolean stepped = ticks % ticksPerStep == 0;
      if (stepped) {
        step();
      }
      for (EmulatedDevice device : devices) {
        device.publish(slowStep == null ? robot.observe() : standstill, stepped);
      }
      // After a stall the world goes on from where it is; hurrying would outrun the client.
      due = Math.max(due + tick, System.nanoTime() - tick * ticksPerStep);
      Threads.sleepUntil(due);
      lastClient = network.isDeserted() ? lastClient : due;
      ended |= once && due - lastClient > FAREWELL * 1e9;
    }
    if (slowStep != null) {
      finishStep(slowStep);
    }
  }

  /** Makes {@link #run} return; any thread may call it. */
  public void end() {
    ended = true;
  }

  /**
   * How long the world has run, as {@code simSeconds}, and as {@code stopMillis} how long the arm
   * went on moving after the first injected fault, or after the clients left.
   */
  public Map<String, Double> metrics() {
    Map<String, Double> metrics = new TreeMap<>(Map.of("simSeconds", steps * period));
    double onset = Math.min(desertedAt, network.faults().onset());
    if (onset <= steps * period) {
      metrics.put("stopMillis", 1e3 * Math.max(0, lastMotion - onset));
    }
    return metrics;
  }

  private void step() {
    if (slowStep != null) {
      if (slowStep.isDone()) {
        finishStep(slowStep);
      }
      return;
    }
    if (steps == 0 && devices.stream().noneMatch(EmulatedDevice::isEngaged)) {
      return;
    }
    network.faults().setTime(steps * period);
    network.dropIfDue();
    desertedAt =
        network.isDeserted() ? Math.min(desertedAt, steps * period) : Double.POSITIVE_INFINITY;
    for (EmulatedDevice device : devices) {
      device.command(command);
    }
    if (robot.description().sensors().stream().anyMatch(command::triggers)) {
      // Rendering a picture takes many cycles, in which the devices must go on answering.
      freeze(robot.observe());
      slowStep = CompletableFuture.supplyAsync(() -> robot.step(command));
    } else {
      count(robot.step(command));
    }
  }

  private void freeze(Observation now) {
    standstill.setTime(now.time());
    int dofs = command.dofCount();
    System.arraycopy(now.positions(), 0, standstill.positions(), 0, dofs);
    System.arraycopy(now.velocities(), 0, standstill.velocities(), 0, dofs);
    System.arraycopy(now.torques(), 0, standstill.torques(), 0, dofs);
    for (Sensor sensor : robot.description().sensors()) {
      Reading reading = now.reading(sensor);
      standstill.reading(sensor).restore(reading.time(), reading.values(), reading.count());
    }
  }

  private void finishStep(CompletableFuture<Observation> step) {
    slowStep = null;
    try {
      count(step.join());
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private void count(Observation observation) {
    command.clearTriggers();
    steps++;
    for (int dof : armDofs) {
      lastMotion = Math.abs(observation.velocities()[dof]) > STOPPED ? steps * period : lastMotion;
    }
  }
}
