package prehend.learning.planning.internal;

/** PRADA's factored frontier: one marginal for each ground fact. Immutable. */
public interface Belief {
  /** The probability that an action applies and can change something. */
  double coverage(int action);

  /** The belief after trying an action; where it does not apply, nothing changes. */
  Belief after(int action);

  /** The expectation of {@link Model#reward}. */
  double reward();

  /** The expected reward that the last action paid at once. */
  double earned();
}
