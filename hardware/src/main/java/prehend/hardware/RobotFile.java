package prehend.hardware;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import prehend.core.Extension;
import prehend.core.internal.FileFormat;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.robot.JointGroup;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;
import prehend.hardware.internal.Entries;
import prehend.hardware.internal.SensorEntries;
import prehend.hardware.safety.SafetyLimits;

/**
 * A checked robot file; see docs/hardware.md. Reading one connects to nothing.
 *
 * @param robot has just the groups and sensors that the devices provide
 * @param watchdog how long a state or a command may be overdue [s]
 */
public record RobotFile(
    RobotDescription robot, List<Device> devices, SafetyLimits limits, double watchdog) {
  private static final FileFormat FORMAT = new FileFormat("prehend-robot", 1);
  private static final int LIMIT_MEBIBYTES = 1;
  private static final double USUAL_WATCHDOG = 0.07;
  private static final List<String> KEYS =
      List.of(
          "format",
          "version",
          "name",
          "model",
          "urdf",
          "description",
          "rate",
          "mount",
          "offsets",
          "tool",
          "payload",
          "limits",
          "watchdog",
          "devices");

  public RobotFile {
    devices = List.copyOf(devices);
  }

  public static RobotFile read(Path file, Consumer<String> warnings) {
    if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(urdf|xacro)")) {
      throw new InputException(
          file,
          "this is a model, not a robot file",
          "Write a robot file that names it under urdf: and lists its devices");
    }
    DataNode root = DataNode.read(file, LIMIT_MEBIBYTES);
    FORMAT.require(root);
    root.allowOnly(KEYS);
    double watchdog = Entries.number(root, "watchdog", USUAL_WATCHDOG, 0.004, 2);
    Rig rig = new Rig(RobotParts.read(root, warnings), watchdog);
    List<Device> devices = new ArrayList<>();
    List<JointGroup> groups = new ArrayList<>();
    List<Sensor> sensors = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (DataNode entry : root.get("devices").items()) {
      Device device = Extension.namedIn(entry, "driver", Driver.class).create(entry, rig);
      claim(device, entry, rig, taken);
      devices.add(device);
      groups.addAll(device.groups());
      sensors.addAll(device.sensors());
      SensorEntries.requireRoom(sensors, entry);
    }
    if (devices.isEmpty()) {
      throw root.get("devices").error("the robot has no device", "List its arm first");
    }
    String name = root.find("name").map(DataNode::text).orElse(rig.catalogue().name());
    RobotDescription robot = new RobotDescription(name, rig.model(), rig.period(), groups, sensors);
    SafetyLimits limits = root.find("limits").map(SafetyLimits::read).orElse(SafetyLimits.CAUTIOUS);
    return new RobotFile(robot, devices, limits, watchdog);
  }

  /** No two devices may drive one joint or provide one sensor. */
  private static void claim(Device device, DataNode entry, Rig rig, Set<String> taken) {
    List<String> claims = new ArrayList<>();
    for (JointGroup group : device.groups()) {
      claims.add("group \"" + group.name() + "\"");
      group
          .dofs()
          .forEach(dof -> claims.add("joint \"" + rig.model().dofs().get(dof).name() + "\""));
    }
    device.sensors().forEach(sensor -> claims.add("sensor \"" + sensor.name() + "\""));
    for (String claim : claims) {
      if (!taken.add(claim)) {
        throw entry.error(claim + " is there twice", "Leave it to one device, or rename it");
      }
    }
  }
}
