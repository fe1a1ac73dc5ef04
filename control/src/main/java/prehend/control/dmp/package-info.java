/**
 * Dynamic movement primitives in the form of Pastor et al., which stays sane when the goal is near
 * the start. A primitive is immutable and shared; a run plays it on one thread without allocating.
 */
@NullMarked
package prehend.control.dmp;

import org.jspecify.annotations.NullMarked;
