package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import prehend.core.io.InputException;
import prehend.core.robot.JointGroup;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;
import prehend.core.skill.Journal;
import prehend.experiments.internal.trial.Failures;
import prehend.experiments.internal.trial.Task;
import prehend.hardware.Device;
import prehend.hardware.Pulse;
import prehend.hardware.RealRobot;
import prehend.hardware.RobotFile;
import prehend.worlds.World;
import prehend.worlds.Worlds;

/** Connects to a robot, moves nothing, and reports what it finds. */
@Command(
    name = "check",
    description = "Connect to a real robot without moving it, and report on it.",
    footer = "%nExample:%n  prehend robot check my-ur5e.yaml")
final class RobotCheckCommand implements Subcommand {
  private static final long LISTENING_NANOS = 1_000_000_000;
  private static final String READY = "ready";

  @Parameters(paramLabel = "FILE", description = "A robot file.")
  Path file = Path.of("");

  @Override
  public Answer run(Console console) {
    RobotFile robotFile = RobotFile.read(file, console::warn);
    List<DeviceReport> devices;
    try (RealRobot robot = RealRobot.connect(robotFile)) {
      LockSupport.parkNanos(LISTENING_NANOS);
      devices = robot.devices().stream().map(RobotCheckCommand::report).toList();
    }
    Map<String, String> worlds = new LinkedHashMap<>();
    Worlds.all().forEach(world -> worlds.put(world.name(), readiness(world, robotFile.robot())));
    List<String> lines = new ArrayList<>();
    devices.forEach(device -> lines.addAll(describe(device)));
    lines.add("Worlds");
    worlds.forEach((world, readiness) -> lines.add(Console.format("  %-17s %s", world, readiness)));
    return Answer.done(
        String.join("\n", lines), new Result(robotFile.robot().name(), devices, worlds));
  }

  private static DeviceReport report(Device device) {
    Pulse pulse = device.pulse();
    pulse.check();
    return new DeviceReport(
        pulse.device(),
        device.facts(),
        1 / pulse.gap(50),
        1e3 * pulse.gap(100),
        1e3 * pulse.roundTrip(50),
        device.groups().stream().map(JointGroup::name).toList(),
        device.sensors().stream().map(Sensor::name).toList());
  }

  private static List<String> describe(DeviceReport device) {
    List<String> lines = new ArrayList<>(List.of(device.name));
    Map<String, String> rows = new LinkedHashMap<>(device.facts);
    rows.put(
        "states",
        Console.format(
            "%.0f a second; the longest gap was %.1f ms", device.rate, device.longestGapMillis));
    rows.put(
        "latency",
        Double.isNaN(device.latencyMillis)
            ? ""
            : Console.format("%.2f ms there and back", device.latencyMillis));
    rows.put("drives", String.join(", ", device.groups));
    rows.put("senses", String.join(", ", device.sensors));
    rows.values().removeIf(String::isEmpty);
    rows.forEach((key, value) -> lines.add(Console.format("  %-17s %s", key, value)));
    return lines;
  }

  /** A program looks up all that it needs while it is built. */
  private static String readiness(World world, RobotDescription robot) {
    try {
      Task.of(world, Map.of(), Optional.empty()).programs().create(robot, new Journal(), 0);
      return READY;
    } catch (InputException lack) {
      return Failures.message(lack).split("\\. ", -1)[0];
    }
  }

  private record DeviceReport(
      String name,
      Map<String, String> facts,
      double rate,
      double longestGapMillis,
      double latencyMillis,
      List<String> groups,
      List<String> sensors) {}

  private record Result(String robot, List<DeviceReport> devices, Map<String, String> worlds) {}
}
