/**
 * Noisy indeterministic deictic (NID) rules after Pasula, Zettlemoyer and Kaelbling (2007): what
 * they predict, their text file, and the greedy search that learns them from transitions.
 */
@NullMarked
package prehend.learning.rules;

import org.jspecify.annotations.NullMarked;
