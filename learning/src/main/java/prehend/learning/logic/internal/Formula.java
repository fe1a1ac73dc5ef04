package prehend.learning.logic.internal;

import java.util.List;
import prehend.learning.logic.Facts;
import prehend.learning.logic.Literal;

/** A first-order formula over numbered variables. "For all" is written as "not exists not". */
public sealed interface Formula {
  /**
   * The probability that it holds, taking its literals as independent; 0 or 1 in a state.
   *
   * @param binding the object of each variable; entries of quantified variables are overwritten
   */
  double probability(Facts facts, int[] binding);

  /** A single literal. */
  record Holds(Literal literal) implements Formula {
    @Override
    public double probability(Facts facts, int[] binding) {
      return facts.probability(literal, binding);
    }
  }

  /** Two variables stand for the same object. */
  record Same(int first, int second) implements Formula {
    @Override
    public double probability(Facts facts, int[] binding) {
      return binding[first] == binding[second] ? 1 : 0;
    }
  }

  /** Negation. */
  record Not(Formula body) implements Formula {
    @Override
    public double probability(Facts facts, int[] binding) {
      return 1 - body.probability(facts, binding);
    }
  }

  /** Conjunction. */
  record And(List<Formula> parts) implements Formula {
    public And {
      parts = List.copyOf(parts);
    }

    @Override
    public double probability(Facts facts, int[] binding) {
      double all = 1;
      for (int i = 0; i < parts.size() && all > 0; i++) {
        all *= parts.get(i).probability(facts, binding);
      }
      return all;
    }
  }

  /** Disjunction. */
  record Or(List<Formula> parts) implements Formula {
    public Or {
      parts = List.copyOf(parts);
    }

    @Override
    public double probability(Facts facts, int[] binding) {
      double none = 1;
      for (int i = 0; i < parts.size() && none > 0; i++) {
        none *= 1 - parts.get(i).probability(facts, binding);
      }
      return 1 - none;
    }
  }

  /** Some object satisfies the body as this variable. */
  record Exists(int variable, Formula body) implements Formula {
    @Override
    public double probability(Facts facts, int[] binding) {
      int objects = facts.objects().size();
      double none = 1;
      for (int object = 0; object < objects && none > 0; object++) {
        binding[variable] = object;
        none *= 1 - body.probability(facts, binding);
      }
      return 1 - none;
    }
  }
}
