/** How results are written: JSON, numbers and tables. */
@NullMarked
package prehend.experiments.format;

import org.jspecify.annotations.NullMarked;
