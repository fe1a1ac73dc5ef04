package prehend.hardware.internal.robotiq;

import java.util.List;
import prehend.core.io.DataNode;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.hardware.Device;
import prehend.hardware.Driver;
import prehend.hardware.Pulse;
import prehend.hardware.Rig;
import prehend.hardware.internal.Entries;

/** Reads a robot file's entry for a Robotiq gripper. */
public final class RobotiqDriver implements Driver {
  private static final List<String> KEYS =
      List.of("driver", "protocol", "host", "port", "serial", "group", "joints", "speed", "force");

  /** One question and answer on the RS-485 line takes a few milliseconds [s]. */
  private static final double POLL = 0.01;

  @Override
  public String name() {
    return "robotiq";
  }

  @Override
  public Device create(DataNode entry, Rig rig) {
    entry.allowOnly(KEYS);
    JointGroup hand =
        rig.group(entry, "hand", CommandMode.POSITION, 1 / Math.max(POLL, rig.period()));
    var limits = rig.model().dofs().get(hand.dof(0)).limits();
    if (hand.size() != 1 || !Double.isFinite(limits.upper() - limits.lower())) {
      throw entry.error(
          "a Robotiq gripper is one joint with limits", "Check the model and the group");
    }
    String where = entry.find("serial").map(DataNode::text).orElseGet(() -> Entries.host(entry));
    Pulse pulse = new Pulse("Robotiq gripper at " + where, POLL);
    return new Gripper(
        pulse,
        port(entry, pulse, where),
        hand,
        limits,
        Entries.integer(entry, "speed", Registers.MOST, 0, Registers.MOST),
        Entries.integer(entry, "force", 100, 0, Registers.MOST));
  }

  private static Port port(DataNode entry, Pulse pulse, String where) {
    if (entry.find("serial").isPresent()) {
      return ModbusPort.serial(pulse, where);
    }
    String protocol = entry.find("protocol").map(DataNode::text).orElse("urcap");
    if (protocol.equalsIgnoreCase("urcap")) {
      return new UrcapPort(pulse, where, Entries.port(entry, "port", Registers.URCAP_PORT));
    }
    if (!protocol.equalsIgnoreCase("modbus") || entry.find("port").isEmpty()) {
      throw entry
          .get("protocol")
          .error(
              "this is no way to reach the gripper",
              "Give urcap, or modbus with serial: or with host: and port:");
    }
    return ModbusPort.tcp(pulse, where, Entries.port(entry, "port", 0));
  }
}
