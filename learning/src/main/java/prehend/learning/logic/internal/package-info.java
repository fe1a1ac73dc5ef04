/**
 * The syntax that vocabularies, transition files, rule files and goals share, and the formulas that
 * it is read into. Not public API.
 */
@NullMarked
package prehend.learning.logic.internal;

import org.jspecify.annotations.NullMarked;
