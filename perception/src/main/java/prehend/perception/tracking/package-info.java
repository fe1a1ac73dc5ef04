/**
 * Follows objects and hands from frame to frame. A tracker takes a guess from the robot's
 * kinematics in every cycle and corrects it, so its answers do not lag behind as its camera does.
 */
@NullMarked
package prehend.perception.tracking;

import org.jspecify.annotations.NullMarked;
