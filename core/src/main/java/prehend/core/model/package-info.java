/** A robot's links and joints, and their kinematics. */
@NullMarked
package prehend.core.model;

import org.jspecify.annotations.NullMarked;
