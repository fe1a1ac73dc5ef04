/**
 * Relational descriptions of a world: a {@link prehend.learning.logic.Vocabulary} of symbols,
 * closed-world {@link prehend.learning.logic.State}s over named objects, ground actions, and the
 * transitions between states, with their text files. Terms and literals are the parts of a rule,
 * for those who read rules or plan with them in their own way. See docs/rules.md.
 */
@NullMarked
package prehend.learning.logic;

import org.jspecify.annotations.NullMarked;
