/**
 * Turns sensor data into objects and features. An {@link prehend.perception.ObjectFinder} says
 * which objects are where, whatever sensor it reads.
 */
@NullMarked
package prehend.perception;

import org.jspecify.annotations.NullMarked;
