package prehend.hardware.internal.ur;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import prehend.core.io.DataNode;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.sensor.DigitalInput;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.hardware.Device;
import prehend.hardware.Driver;
import prehend.hardware.Rig;
import prehend.hardware.internal.Entries;

/** Reads a robot file's entry for a Universal Robots arm. */
public final class UrDriver implements Driver {
  private static final List<String> KEYS =
      List.of(
          "driver",
          "host",
          "rtde-port",
          "program-port",
          "dashboard-port",
          "group",
          "joints",
          "sensor",
          "link",
          "wrench",
          "inputs",
          "register",
          "lookahead",
          "gain",
          "power-on");

  @Override
  public String name() {
    return "ur";
  }

  @Override
  public Device create(DataNode entry, Rig rig) {
    entry.allowOnly(KEYS);
    double rate = 1 / rig.period();
    JointGroup arm = rig.group(entry, "arm", CommandMode.POSITION, rate);
    if (arm.size() != Rtde.JOINTS) {
      throw entry.error("a UR arm has 6 joints, and this group " + arm.size(), "Check the model");
    }
    if (Math.abs(Math.IEEEremainder(Rtde.TOP_RATE, rate)) > 1e-6) {
      throw entry.error(
          "a UR arm cannot run at this rate", "Give a rate that divides 500, such as 100 or 125");
    }
    Map<DigitalInput, Integer> inputs = new LinkedHashMap<>();
    entry
        .find("inputs")
        .ifPresent(
            pins ->
                pins.keys()
                    .forEach(
                        name ->
                            inputs.put(
                                new DigitalInput(name, rate),
                                Entries.integer(pins, name, 0, 0, 17))));
    ServoProgram program =
        new ServoProgram(
            Entries.integer(entry, "register", 24, 0, 42),
            rig.period(),
            Entries.number(entry, "lookahead", 0.1, 0.03, 0.2),
            Entries.number(entry, "gain", 300, 100, 2000),
            rig.period() + rig.watchdog());
    return new UrArm(
        rig.model(),
        new Setup(
            Entries.host(entry),
            Entries.port(entry, "rtde-port", Rtde.PORT),
            Entries.port(entry, "program-port", Rtde.PROGRAM_PORT),
            Entries.port(entry, "dashboard-port", Rtde.DASHBOARD_PORT),
            arm,
            rig.forceSensor(entry),
            entry.find("wrench").map(DataNode::bool).orElse(true),
            inputs,
            program,
            entry.find("power-on").map(DataNode::bool).orElse(false)));
  }

  /** A checked entry. The wrist's link is the tool, whether or not its wrench is provided. */
  record Setup(
      String host,
      int rtdePort,
      int programPort,
      int dashboardPort,
      JointGroup arm,
      ForceTorqueSensor wrist,
      boolean providesWrench,
      Map<DigitalInput, Integer> inputs,
      ServoProgram program,
      boolean powersOn) {}
}
