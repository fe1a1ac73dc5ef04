/** ROS 2 and ROS 1 robots through rosbridge: the driver, and an emulator of the robot's side. */
@NullMarked
package prehend.hardware.internal.ros;

import org.jspecify.annotations.NullMarked;
