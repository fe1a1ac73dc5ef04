/** The syntax that vocabularies, transition files, rule files and goals share. Not public API. */
@NullMarked
package prehend.learning.logic.internal;

import org.jspecify.annotations.NullMarked;
