/** The robots that ship with Prehend: arms and hands as URDF resources, and their sensors. */
@NullMarked
package prehend.core.builtin;

import org.jspecify.annotations.NullMarked;
