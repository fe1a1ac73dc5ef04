/** Intervals, paired tests, and the summary of an experiment's trials. */
@NullMarked
package prehend.experiments.internal.statistics;

import org.jspecify.annotations.NullMarked;
