package prehend.hardware.internal.schunk;

import java.util.ArrayList;
import java.util.List;
import prehend.core.robot.RobotDescription;
import prehend.hardware.internal.emulator.EmulatedDevice;
import prehend.hardware.internal.emulator.Network;
import prehend.hardware.internal.emulator.Vendor;
import prehend.hardware.internal.ros.EmulatedRos;

/** An LWA with an SDH and its tactile controller, and a rosbridge for any other sensors. */
public final class SchunkVendor implements Vendor {
  @Override
  public String name() {
    return "schunk";
  }

  @Override
  public boolean fits(RobotDescription robot) {
    return robot.name().equals("lwa-sdh");
  }

  @Override
  public List<EmulatedDevice> serve(RobotDescription robot, Network network, Options options) {
    List<EmulatedDevice> devices = new ArrayList<>();
    devices.add(new EmulatedLwa(robot, network));
    devices.add(new EmulatedSdh(robot, network));
    devices.add(new EmulatedDsa(robot, network));
    EmulatedRos.forOthers(
            robot, sensor -> Matrix.PADS.contains(sensor.name()), network, options.ros1())
        .ifPresent(devices::add);
    return devices;
  }
}
