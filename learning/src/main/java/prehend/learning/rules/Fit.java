package prehend.learning.rules;

import java.util.List;

/**
 * Outcomes and probabilities for a set of examples.
 *
 * @param score their log-likelihood, less the price of the outcomes' literals
 */
record Fit(List<Rule.Outcome> outcomes, double noise, double score) {}
