/**
 * The Robotiq 2F-85, by its URCap's socket or by Modbus RTU: the driver and the emulated gripper.
 */
@NullMarked
package prehend.hardware.internal.robotiq;

import org.jspecify.annotations.NullMarked;
