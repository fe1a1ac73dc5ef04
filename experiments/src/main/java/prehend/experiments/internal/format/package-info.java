/** How results are written: JSON, numbers and tables. */
@NullMarked
package prehend.experiments.internal.format;

import org.jspecify.annotations.NullMarked;
