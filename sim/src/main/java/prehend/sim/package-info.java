/**
 * A robot made of rigid bodies and virtual sensors. A {@link prehend.sim.Scene} describes a trial's
 * start; a {@link prehend.sim.Simulation} runs it, and shows its true state to referees, teachers,
 * sensors and viewers.
 */
@NullMarked
package prehend.sim;

import org.jspecify.annotations.NullMarked;
