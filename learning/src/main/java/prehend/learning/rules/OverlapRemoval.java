package prehend.learning.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import prehend.learning.logic.Literal;
import prehend.learning.logic.Symbol;

/**
 * Rules that share no example may still both cover a case that was never tried, and then neither
 * predicts. This looks for such cases among the actions that were possible in the examples' states,
 * and narrows the rarer rule, or else the other, by literals that lose none of its examples.
 */
final class OverlapRemoval {
  private static final int MOST_CASES = 20_000;

  private final Scorer scorer;
  private final LiteralPool pool;

  OverlapRemoval(Scorer scorer, LiteralPool pool) {
    this.scorer = scorer;
    this.pool = pool;
  }

  List<Candidate> separate(List<Candidate> found) {
    List<Candidate> rules = new ArrayList<>(found);
    rules.sort(Comparator.comparingInt(rule -> rule.covered().cardinality()));
    List<BitSet> reaches = new ArrayList<>(rules.stream().map(this::reach).toList());
    for (int i = 0; i < rules.size(); i++) {
      BitSet taken = new BitSet();
      for (int other = 0; other < rules.size(); other++) {
        if (other != i) {
          taken.or(reaches.get(other));
        }
      }
      rules.set(i, narrow(rules.get(i), taken));
      reaches.set(i, reach(rules.get(i)));
    }
    return rules;
  }

  /** Adds literals while they give up more contested cases than uncontested ones. */
  private Candidate narrow(Candidate rule, BitSet taken) {
    BitSet reach = reach(rule);
    if (!reach.intersects(taken)) {
      return rule;
    }
    Candidate best = rule;
    int bestMerit = merit(reach, taken);
    for (Literal test : pool.tests(rule.context().variables())) {
      for (Literal literal : List.of(test, test.negated())) {
        Candidate narrower = scorer.candidate(rule.context().with(literal));
        if (narrower.covered().equals(rule.covered())
            && merit(reach(narrower), taken) > bestMerit) {
          best = narrower;
          bestMerit = merit(reach(narrower), taken);
        }
      }
    }
    return best.equals(rule) ? rule : narrow(best, taken);
  }

  private static int merit(BitSet reach, BitSet taken) {
    BitSet contested = (BitSet) reach.clone();
    contested.and(taken);
    return reach.cardinality() - 2 * contested.cardinality();
  }

  /** The pairs of a seen state and any arguments that a rule covers. */
  private BitSet reach(Candidate rule) {
    Symbol action = rule.context().action();
    BitSet reach = new BitSet();
    int[] binding = RuleSet.newBinding();
    int index = 0;
    for (Example example : scorer.examples) {
      int objects = example.before.objects().size();
      for (int cell = 0; cell < action.cells(objects) && index < MOST_CASES; cell++) {
        action.arguments(objects, cell, binding);
        reach.set(index++, rule.context().bind(example.before, binding));
      }
    }
    return reach;
  }
}
