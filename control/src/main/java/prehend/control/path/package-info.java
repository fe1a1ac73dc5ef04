/**
 * Collision-free paths in joint space, made of straight lines: found by RRT-Connect, certified free
 * along their whole length, and shortened. A path has no timing; it is the answer to a geometric
 * problem, and the seed from which a local optimiser escapes clutter.
 */
@NullMarked
package prehend.control.path;

import org.jspecify.annotations.NullMarked;
