/** What the robot runs in the worlds of conditional tasks. It is never told what it faces. */
@NullMarked
package prehend.worlds.internal.sorting.program;

import org.jspecify.annotations.NullMarked;
