/**
 * Control and trajectory optimisation as inference (Toussaint 2010, sections IV-A and IV-B): the
 * Bayesian control law, AICO, and a planner that keeps its motions within the joints' speeds.
 */
@NullMarked
package prehend.control.aico;

import org.jspecify.annotations.NullMarked;
