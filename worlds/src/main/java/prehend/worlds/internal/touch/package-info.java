/**
 * The tasks of Su et al. (2018): {@code grasp}, {@code screw} and {@code peg}. They differ in
 * scene, teacher and referee; the program of each is its learned manipulation graph.
 */
@NullMarked
package prehend.worlds.internal.touch;

import org.jspecify.annotations.NullMarked;
