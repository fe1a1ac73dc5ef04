/**
 * The stack that all methods share. A skill turns observations into commands, a monitor says when
 * they stop looking like success, an executive picks the next skill, and the control loop runs
 * them.
 */
@NullMarked
package prehend.core.skill;

import org.jspecify.annotations.NullMarked;
