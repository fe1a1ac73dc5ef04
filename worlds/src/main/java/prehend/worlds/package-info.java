/**
 * What a task consists of. A {@link prehend.worlds.World} builds a stage, which is a simulated
 * robot with its referee, and a program. Its subinterfaces add teaching and exploring, and {@link
 * prehend.worlds.Worlds} finds the built-in worlds, a user's own and scene files.
 */
@NullMarked
package prehend.worlds;

import org.jspecify.annotations.NullMarked;
