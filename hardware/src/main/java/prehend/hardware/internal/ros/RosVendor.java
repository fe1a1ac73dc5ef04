package prehend.hardware.internal.ros;

import java.util.ArrayList;
import java.util.List;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.hardware.internal.emulator.EmulatedDevice;
import prehend.hardware.internal.emulator.Network;
import prehend.hardware.internal.emulator.Vendor;
import prehend.hardware.internal.netft.EmulatedNetFt;

/** Any robot, as ros2_control or ros_control would offer it through rosbridge. */
public final class RosVendor implements Vendor {
  @Override
  public String name() {
    return "ros";
  }

  @Override
  public boolean fits(RobotDescription robot) {
    return !robot.groups().isEmpty();
  }

  @Override
  public List<EmulatedDevice> serve(RobotDescription robot, Network network, Options options) {
    List<Sensor> sensors = new ArrayList<>(robot.sensors());
    List<ForceTorqueSensor> wrists = robot.sensors(ForceTorqueSensor.class);
    boolean netFt = options.netFt() && wrists.size() == 1;
    if (netFt) {
      sensors.removeAll(wrists);
    }
    EmulatedDevice bridge =
        new EmulatedRos(
            new RobotDescription(
                robot.name(), robot.model(), robot.period(), robot.groups(), sensors),
            network,
            options.ros1());
    return netFt ? List.of(bridge, new EmulatedNetFt(robot, network)) : List.of(bridge);
  }
}
