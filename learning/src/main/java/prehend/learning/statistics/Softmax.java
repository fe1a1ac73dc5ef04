package prehend.learning.statistics;

/** Turns the log densities of a mixture's components into their responsibilities. */
final class Softmax {
  private Softmax() {}

  /**
   * Overwrites logarithms with shares that sum to 1, and returns the logarithm of their former sum.
   *
   * @param reach a term that is further than this below the largest counts as none
   */
  static double normalise(double[] terms, double reach) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double term : terms) {
      largest = Math.max(largest, term);
    }
    double sum = 0;
    for (int k = 0; k < terms.length; k++) {
      terms[k] = largest - terms[k] > reach ? 0 : Math.exp(terms[k] - largest);
      sum += terms[k];
    }
    for (int k = 0; k < terms.length; k++) {
      terms[k] /= sum;
    }
    return largest + Math.log(sum);
  }
}
