package prehend.learning.logic;

import java.util.List;

/**
 * What is known about some objects: for certain in a {@link State}, as marginal probabilities in a
 * planner's belief. A reward written against this view serves for both. Only Prehend implements it.
 */
public interface Facts {
  /** The symbols in which the facts are stated. */
  Vocabulary vocabulary();

  /** The objects' names; an object is addressed by its index here. */
  List<String> objects();

  /** The probability that a predicate holds, or a function's expected value, in one cell. */
  double expectedAt(Symbol symbol, int cell);

  /** The probability of a literal whose variable i stands for object {@code binding[i]}. */
  double probability(Literal literal, int[] binding);

  /** The probability that a predicate holds, or a function's expected value, for these objects. */
  default double expected(Symbol symbol, int... arguments) {
    return expectedAt(symbol, symbol.cell(objects().size(), arguments));
  }
}
