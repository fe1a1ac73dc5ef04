/** What the programs of scene files need besides the methods. It sees only observations. */
@NullMarked
package prehend.worlds.internal.scene.program;

import org.jspecify.annotations.NullMarked;
