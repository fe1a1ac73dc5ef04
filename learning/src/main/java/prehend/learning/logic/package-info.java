/**
 * Relational descriptions of a world: a vocabulary of symbols, closed-world states over named
 * objects, ground actions, and the transitions between states, with their text files.
 */
@NullMarked
package prehend.learning.logic;

import org.jspecify.annotations.NullMarked;
