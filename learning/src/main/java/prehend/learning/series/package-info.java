/**
 * Tools for time series: warping one onto another, following one along another as it arrives, and
 * filtering. A series is a {@code double[channel][sample]}, so that loops run along time and the
 * JIT vectorises them.
 */
@NullMarked
package prehend.learning.series;

import org.jspecify.annotations.NullMarked;
