/**
 * What is asked of a 3D viewer. The viewer itself is a service in a module of its own, so that
 * nothing here needs a display or a graphics library.
 */
@NullMarked
package prehend.sim.internal.view;

import org.jspecify.annotations.NullMarked;
