/** The geometry of a gripper's jaws, as its model gives it. */
@NullMarked
package prehend.control.gripper.internal;

import org.jspecify.annotations.NullMarked;
