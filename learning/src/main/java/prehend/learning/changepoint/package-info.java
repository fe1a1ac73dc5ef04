/**
 * Cuts signals into segments with Bayesian online changepoint detection (Su et al. 2018, III-B):
 * sample by sample in a {@link prehend.learning.changepoint.ChangepointFilter}, or a whole
 * recording by {@link prehend.learning.changepoint.Segmentation}. See docs/changepoints.md.
 */
@NullMarked
package prehend.learning.changepoint;

import org.jspecify.annotations.NullMarked;
