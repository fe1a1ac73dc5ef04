package prehend.hardware.internal.ur;

import java.util.ArrayList;
import java.util.List;
import prehend.core.robot.RobotDescription;
import prehend.hardware.internal.emulator.EmulatedDevice;
import prehend.hardware.internal.emulator.Network;
import prehend.hardware.internal.emulator.Vendor;
import prehend.hardware.internal.netft.EmulatedNetFt;
import prehend.hardware.internal.robotiq.EmulatedGripper;

/** A UR5e with a Robotiq 2F-85 and, if asked for, an ATI Net F/T. */
public final class UrVendor implements Vendor {
  @Override
  public String name() {
    return "ur";
  }

  @Override
  public boolean fits(RobotDescription robot) {
    return robot.name().equals("ur5e");
  }

  @Override
  public List<EmulatedDevice> serve(RobotDescription robot, Network network, Options options) {
    List<EmulatedDevice> devices = new ArrayList<>();
    devices.add(new EmulatedController(robot, network, !options.netFt()));
    devices.add(new EmulatedGripper(robot, network, options.modbus()));
    if (options.netFt()) {
      devices.add(new EmulatedNetFt(robot, network));
    }
    return devices;
  }
}
