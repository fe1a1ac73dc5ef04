/** Immutable vectors, rotations, poses and convex shapes. SI units, z up, quaternions w first. */
@NullMarked
package prehend.core.geometry;

import org.jspecify.annotations.NullMarked;
