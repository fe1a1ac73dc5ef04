/**
 * What the robot knows and does in the blocks world. It turns sightings and touch into an
 * arrangement and that into symbols, plans with learned rules, and turns each action into a motion.
 */
@NullMarked
package prehend.worlds.internal.blocks.program;

import org.jspecify.annotations.NullMarked;
