/**
 * Gaussians, their mixtures, and regression on a mixture. Data is {@code
 * double[dimension][sample]}.
 */
@NullMarked
package prehend.learning.statistics;

import org.jspecify.annotations.NullMarked;
