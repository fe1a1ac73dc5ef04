/**
 * Simulated skin, cameras and microphones. They work on the CPU and need no display or sound card.
 */
@NullMarked
package prehend.sim.internal.sensing;

import org.jspecify.annotations.NullMarked;
