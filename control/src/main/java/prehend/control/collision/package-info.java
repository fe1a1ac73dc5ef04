/**
 * Signed distances, with gradients, between a robot's solids and the things around it. A {@link
 * prehend.control.collision.CollisionScene} says what exists and which pairs matter; {@link
 * prehend.control.collision.Proximities} asks about one posture, and {@link
 * prehend.control.collision.Sweeps} about a straight motion between two.
 */
@NullMarked
package prehend.control.collision;

import org.jspecify.annotations.NullMarked;
