/**
 * Two arms open and close a bottle, after Kappler et al. 2015: the scene, its thread, the person
 * who disturbs the robot, the one who teaches it, and the referee.
 */
@NullMarked
package prehend.worlds.internal.bottle;

import org.jspecify.annotations.NullMarked;
