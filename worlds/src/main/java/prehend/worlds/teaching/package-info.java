/**
 * The simulated teacher that all worlds share. It leads a tool through waypoints, by hand or by
 * teleoperation, on a path and with a timing that differ each time.
 */
@NullMarked
package prehend.worlds.teaching;

import org.jspecify.annotations.NullMarked;
