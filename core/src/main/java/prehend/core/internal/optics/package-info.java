/**
 * The ray caster. Simulated cameras use it to make pictures of the true scene, and perception to
 * work out what a camera would see if the scene were as it believes.
 */
@NullMarked
package prehend.core.internal.optics;

import org.jspecify.annotations.NullMarked;
