/** A run's folder: writing its log, and running its program again from that. */
@NullMarked
package prehend.experiments.internal.logs;

import org.jspecify.annotations.NullMarked;
