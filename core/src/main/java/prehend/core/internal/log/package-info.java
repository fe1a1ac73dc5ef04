/**
 * Run logs. {@code LoggedRobot} writes all that passes between a program and its robot as MCAP,
 * {@code RunLog} reads it, and {@code ReplayRobot} feeds it to a program again.
 */
@NullMarked
package prehend.core.internal.log;

import org.jspecify.annotations.NullMarked;
