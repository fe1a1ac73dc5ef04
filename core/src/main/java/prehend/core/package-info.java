/** The few types that every module uses. */
@NullMarked
package prehend.core;

import org.jspecify.annotations.NullMarked;
