package prehend.learning.rules;

/**
 * What holds the learner back from explaining everything.
 *
 * @param alpha the price of a literal [nats]
 * @param pMin the probability of one particular successor under noise
 * @param support the fewest transitions that a rule must cover
 */
record Prior(double alpha, double pMin, int support) {
  /** The fewest transitions that an outcome must explain: what happened only once is noise. */
  int outcomeSupport() {
    return Math.min(2, support);
  }
}
