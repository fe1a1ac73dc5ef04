/** The built-in skills and task variables that a file can name, and checks of arguments. */
@NullMarked
package prehend.control.internal;

import org.jspecify.annotations.NullMarked;
