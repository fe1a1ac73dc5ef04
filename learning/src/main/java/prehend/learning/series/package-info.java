/**
 * Time warping: of one series onto another, and of a series along another as it arrives. A series
 * is a {@code double[channel][sample]}, so that loops run along time and the JIT vectorises them.
 */
@NullMarked
package prehend.learning.series;

import org.jspecify.annotations.NullMarked;
