/**
 * The conditional tasks of Eiband et al. 2019: a monitored peg insertion, and sorting by weight on
 * a table and from a conveyor belt.
 */
@NullMarked
package prehend.worlds.internal.sorting;

import org.jspecify.annotations.NullMarked;
