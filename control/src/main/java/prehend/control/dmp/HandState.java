package prehend.control.dmp;

import prehend.core.geometry.Pose;
import prehend.core.geometry.Wrench;

/**
 * One moment of a hand's movement, in the frame of the task.
 *
 * @param wrench what the surroundings exert on the tool, about its origin
 * @param fingers the angles that the fingers are sent to [rad]
 */
public record HandState(Pose pose, Wrench wrench, double[] fingers) {}
