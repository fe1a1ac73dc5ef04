package prehend.hardware.internal.ur;

import java.util.ArrayList;
import java.util.List;
import prehend.core.robot.CommandMode;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;
import prehend.core.sensor.DigitalInput;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.hardware.internal.emulator.EmulatedDevice;
import prehend.hardware.internal.emulator.Network;
import prehend.hardware.internal.emulator.Vendor;
import prehend.hardware.internal.netft.EmulatedNetFt;
import prehend.hardware.internal.robotiq.EmulatedGripper;
import prehend.hardware.internal.ros.EmulatedRos;

/** A UR arm with a Robotiq 2F-85, perhaps an ATI Net F/T, and a rosbridge for any other sensors. */
public final class UrVendor implements Vendor {
  @Override
  public String name() {
    return "ur";
  }

  @Override
  public boolean fits(RobotDescription robot) {
    return hasGroup(robot, "arm", Rtde.JOINTS)
        && hasGroup(robot, "hand", 1)
        && robot.groups().size() == 2
        && !robot.sensors(ForceTorqueSensor.class).isEmpty();
  }

  @Override
  public List<EmulatedDevice> serve(RobotDescription robot, Network network, Options options) {
    List<EmulatedDevice> devices = new ArrayList<>();
    devices.add(new EmulatedController(robot, network, !options.netFt()));
    devices.add(new EmulatedGripper(robot, network, options.modbus()));
    if (options.netFt()) {
      devices.add(new EmulatedNetFt(robot, network));
    }
    Sensor wrist = robot.sensors(ForceTorqueSensor.class).get(0);
    EmulatedRos.forOthers(
            robot,
            sensor -> sensor.equals(wrist) || sensor instanceof DigitalInput,
            network,
            options.ros1())
        .ifPresent(devices::add);
    return devices;
  }

  private static boolean hasGroup(RobotDescription robot, String name, int size) {
    return robot.groups().stream()
        .anyMatch(
            group ->
                group.name().equals(name)
                    && group.size() == size
                    && group.takes(CommandMode.POSITION));
  }
}
