/** Typed, named settings, given on the command line as {@code --set KEY=VALUE}. */
@NullMarked
package prehend.core.settings;

import org.jspecify.annotations.NullMarked;
