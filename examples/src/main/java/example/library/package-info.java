/** Each algorithm used alone, as a library. */
@NullMarked
package example.library;

import org.jspecify.annotations.NullMarked;
