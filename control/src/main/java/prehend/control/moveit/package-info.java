/**
 * Reads motion problems as MoveIt writes them: a robot's URDF and SRDF, a planning scene and a
 * motion request. Start at {@link prehend.control.moveit.MoveItRobot}.
 */
@NullMarked
package prehend.control.moveit;

import org.jspecify.annotations.NullMarked;
