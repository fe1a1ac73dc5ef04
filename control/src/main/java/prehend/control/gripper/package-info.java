/** Two-finger grippers that open, close and tell whether they hold something. */
@NullMarked
package prehend.control.gripper;

import org.jspecify.annotations.NullMarked;
