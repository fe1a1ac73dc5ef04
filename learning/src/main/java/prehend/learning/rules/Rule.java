package prehend.learning.rules;

import java.util.Comparator;
import java.util.List;
import prehend.learning.logic.Literal;

/**
 * A noisy indeterministic deictic rule. The probabilities of its outcomes and of noise sum to 1.
 *
 * @param variables the names of the context's variables
 * @param noise the probability that something happens which no outcome describes
 */
public record Rule(Context context, List<String> variables, List<Outcome> outcomes, double noise) {
  public Rule {
    variables = List.copyOf(variables);
    outcomes = List.copyOf(outcomes);
  }

  /**
   * One thing that may happen. Whatever it does not set stays as it was.
   *
   * @param changes applied in order; negations come first, so that an addition wins where two
   *     variables stand for one object
   */
  public record Outcome(double probability, List<Literal> changes) {
    public Outcome {
      changes = changes.stream().sorted(Comparator.comparing(Literal::isPositive)).toList();
    }
  }
}
