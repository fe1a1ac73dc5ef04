package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.core.io.InputException;
import prehend.core.io.OutputFiles;
import prehend.core.settings.Settings;
import prehend.experiments.internal.trial.Task;
import prehend.hardware.internal.emulator.Emulation;
import prehend.hardware.internal.emulator.Faults;
import prehend.hardware.internal.emulator.Network;
import prehend.hardware.internal.emulator.Vendor;
import prehend.worlds.Stage;
import prehend.worlds.Verdict;
import prehend.worlds.World;
import prehend.worlds.Worlds;

/** Serves a simulated world over a vendor's protocols. */
@Command(
    name = "emulate",
    description = "Serve a simulated world in real time over a vendor's protocols, on loopback.",
    footer =
        "%nExample, in two terminals:%n  prehend emulate ur sorting --write-config ur.yaml --once%n  prehend run sorting --robot ur.yaml --yes")
final class EmulateCommand implements Subcommand {
  /** Steps taken in a spare scene, so that the real one is stepped by compiled code. */
  private static final int WARM_UP_STEPS = 600;

  @Parameters(
      index = "0",
      paramLabel = "VENDOR",
      description = "Whose protocols: ur, ros or schunk.")
  String vendorName = "";

  @Parameters(index = "1", paramLabel = "WORLD", description = "The world to serve.")
  String worldName = "";

  @Option(
      names = "--write-config",
      paramLabel = "FILE",
      required = true,
      description = "The robot file to write once the ports are open.")
  Path config = Path.of("");

  @Option(names = "--once", description = "End when the client leaves, not at Ctrl-C.")
  boolean once;

  @Option(names = "--standard-ports", description = "Use the vendor's own port numbers.")
  boolean standardPorts;

  @Option(
      names = "--inject",
      paramLabel = "FAULT=VALUE",
      description =
          "delay=S, jitter=S, split=true, local=true; or from T seconds on: corrupt=T, silence=T, drop=T, stop=T.")
  Map<String, String> faults = new LinkedHashMap<>();

  @Option(names = "--modbus", description = "ur: name the gripper's Modbus port in the file.")
  boolean modbus;

  @Option(names = "--netft", description = "Serve the force sensor as an ATI Net F/T.")
  boolean netFt;

  @Option(names = "--ros1", description = "Speak rosbridge as ROS 1 does, not ROS 2.")
  boolean ros1;

  @Mixin SeedOption seed = new SeedOption();
  @Mixin SetOption set = new SetOption();

  @Override
  public Answer run(Console console) {
    Vendor vendor = Emulation.vendor(vendorName);
    World world = Worlds.named(worldName);
    Settings settings = Task.settings(world, set.given());
    Faults injected = new Faults(Settings.of(Faults.SETTINGS, faults));
    Stage stage = Task.stage(world, fittingRobot(vendor, world, settings), settings, seed.value);
    Map<String, Double> metrics = new TreeMap<>();
    // Garbage from starting up would otherwise be collected while a client waits.
    System.gc();
    try (Network network = new Network(standardPorts, injected, seed.value)) {
      Emulation emulation =
          new Emulation(stage.robot(), vendor, network, new Vendor.Options(modbus, netFt, ros1));
      try (Interrupts unused = new Interrupts(emulation::end)) {
        OutputFiles.write(config, emulation.robotFile());
        console.say(
            "Serving "
                + world.name()
                + ". Drive it with: prehend run "
                + world.name()
                + " --robot "
                + config);
        emulation.run(once);
      }
      metrics.putAll(emulation.metrics());
    }
    Verdict verdict = stage.referee().judge();
    metrics.putAll(verdict.metrics());
    return new Answer(
        verdict.success() ? Status.DONE : Status.FAILED,
        (verdict.success() ? "Success: " : "Failure: ") + verdict.reason(),
        new Result(verdict.success(), verdict.reason(), metrics));
  }

  /** The first of the world's robots that the vendor makes. */
  private String fittingRobot(Vendor vendor, World world, Settings settings) {
    List<String> robots = world.robots().stream().map(name -> Task.SIMULATED + ":" + name).toList();
    for (String robot : robots) {
      try (var spare = Task.stage(world, robot, settings, seed.value).robot()) {
        if (vendor.fits(spare.description())) {
          Emulation.warmUp(spare, WARM_UP_STEPS);
          return robot;
        }
      }
    }
    throw new InputException(
        "emulator "
            + vendor.name()
            + " can stand for none of the robots of "
            + world.name()
            + " ("
            + String.join(", ", world.robots())
            + ")",
        "Choose another emulator or world");
  }

  private record Result(boolean success, String reason, Map<String, Double> metrics) {}
}
