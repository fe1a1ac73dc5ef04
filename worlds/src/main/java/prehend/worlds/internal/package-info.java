/** The predicates that a goal can name without any extension. */
@NullMarked
package prehend.worlds.internal;

import org.jspecify.annotations.NullMarked;
