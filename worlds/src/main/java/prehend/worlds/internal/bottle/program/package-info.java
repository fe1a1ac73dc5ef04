/** The two-armed robot as skill memories see it: its senses, its features and its controllers. */
@NullMarked
package prehend.worlds.internal.bottle.program;

import org.jspecify.annotations.NullMarked;
