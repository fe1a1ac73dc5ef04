/**
 * Runs a pool of solutions on an arm with a wrist sensor and a parallel gripper: section IV of
 * Eiband et al. 2019.
 */
@NullMarked
package prehend.learning.solutions.execution;

import org.jspecify.annotations.NullMarked;
