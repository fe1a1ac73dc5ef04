/** The robots that ship with Prehend: arms and hands as URDF resources, and their sensors. */
@NullMarked
package prehend.core.robots;

import org.jspecify.annotations.NullMarked;
