/**
 * Associative skill memories (Kappler et al. 2015): movement primitives stored with what the robot
 * sensed while it ran them, and an executive that goes on, switches skill or halts by comparing the
 * two. {@link prehend.learning.asm.Teaching} gathers experience, {@link
 * prehend.learning.asm.AsmLearner} learns from it, and the {@link prehend.learning.asm.AsmModel}
 * gives the executive. See docs/asm.md.
 */
@NullMarked
package prehend.learning.asm;

import org.jspecify.annotations.NullMarked;
