/** Spreads numbered pieces of work over threads or machines. */
@NullMarked
package prehend.experiments.internal.work;

import org.jspecify.annotations.NullMarked;
