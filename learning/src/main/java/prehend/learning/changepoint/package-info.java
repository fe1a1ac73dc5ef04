/** Cuts signals into segments with Bayesian online changepoint detection (Su 2018, III-B). */
@NullMarked
package prehend.learning.changepoint;

import org.jspecify.annotations.NullMarked;
