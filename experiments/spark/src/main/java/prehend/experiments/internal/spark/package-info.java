/** Does a job's pieces on Apache Spark. Its machines need nothing but Spark and Java. */
@NullMarked
package prehend.experiments.internal.spark;

import org.jspecify.annotations.NullMarked;
