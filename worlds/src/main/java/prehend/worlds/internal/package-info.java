/** The built-in worlds and scene files, in the packages beneath, and what they share. */
@NullMarked
package prehend.worlds.internal;

import org.jspecify.annotations.NullMarked;
