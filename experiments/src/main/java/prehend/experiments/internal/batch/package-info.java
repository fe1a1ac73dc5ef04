/** Many trials: what an experiment is, its file, and the folder in which no result is lost. */
@NullMarked
package prehend.experiments.internal.batch;

import org.jspecify.annotations.NullMarked;
