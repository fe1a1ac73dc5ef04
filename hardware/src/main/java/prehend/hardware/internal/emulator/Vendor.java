package prehend.hardware.internal.emulator;

import java.util.List;
import prehend.core.Extension;
import prehend.core.robot.RobotDescription;

/** A family of emulated devices, as in {@code prehend emulate ur}. It is found as a service. */
public interface Vendor extends Extension {

  /** Whether its devices can stand for a robot. */
  boolean fits(RobotDescription robot);

  /** Starts serving a robot's devices, the arm first. */
  List<EmulatedDevice> serve(RobotDescription robot, Network network, Options options);

  /**
   * Which of a vendor's alternatives to serve.
   *
   * @param modbus the gripper by Modbus RTU, not by its URCap
   * @param netFt the force sensor as an ATI Net F/T
   * @param ros1 rosbridge in the forms of ROS 1, not ROS 2
   */
  record Options(boolean modbus, boolean netFt, boolean ros1) {
    /** The vendor's usual devices. */
    public static final Options USUAL = new Options(false, false, false);
  }
}
