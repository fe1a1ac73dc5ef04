/** Worlds that a YAML file describes, with any of the four methods as their program. */
@NullMarked
package prehend.worlds.internal.scene;

import org.jspecify.annotations.NullMarked;
