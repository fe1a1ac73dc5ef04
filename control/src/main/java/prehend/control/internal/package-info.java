/** The skills and task variables that a file can name without any extension. */
@NullMarked
package prehend.control.internal;

import org.jspecify.annotations.NullMarked;
