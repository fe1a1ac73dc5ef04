/**
 * Task variables: features of a robot's posture that a controller or a planner conditions on
 * (Toussaint 2010, section IV-A).
 */
@NullMarked
package prehend.control.task;

import org.jspecify.annotations.NullMarked;
