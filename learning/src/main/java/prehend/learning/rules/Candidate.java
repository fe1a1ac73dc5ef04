package prehend.learning.rules;

import java.util.BitSet;

/**
 * A context with the outcomes that best explain the examples it covers.
 *
 * @param score the log-likelihood of those examples, less the price of all its literals
 */
record Candidate(Context context, BitSet covered, Fit fit, double score) {}
