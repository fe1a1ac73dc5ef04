package prehend.learning.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import prehend.learning.logic.Literal;
import prehend.learning.logic.Symbol;

/**
 * The greedy search for one action's rules. Each round takes the change that raises the score most.
 * A new rule evicts those with which it shares an example, unless one more literal sets them apart.
 */
final class StructureSearch {
  private static final double LEAST_GAIN = 1e-4;

  /** The search ends when so many rounds of ExplainExamples in a row have found nothing. */
  private static final int FRUITLESS_ROUNDS = 3;

  private final Scorer scorer;
  private final LiteralPool pool;
  private final Explanations explanations;
  private final Map<Context, List<List<Candidate>>> splits = new HashMap<>();

  private List<Candidate> rules = List.of();
  private List<Candidate> best = rules;
  private double bestScore;

  StructureSearch(Symbol action, Scorer scorer, LiteralPool pool) {
    this.scorer = scorer;
    this.pool = pool;
    this.explanations = new Explanations(action, scorer, pool);
    this.bestScore = scorer.score(rules);
  }

  List<Candidate> run() {
    for (int fruitless = 0; fruitless < FRUITLESS_ROUNDS; ) {
      explanations.propose(rules).forEach(rule -> insert(rules, rule));
      fruitless = best.equals(rules) ? fruitless + 1 : 0;
      while (!best.equals(rules)) {
        rules = best;
        rules.forEach(this::vary);
      }
    }
    return rules;
  }

  private void vary(Candidate rule) {
    Context context = rule.context();
    List<Candidate> others = rules.stream().filter(other -> !other.equals(rule)).toList();
    consider(others); // DropRules
    for (Literal literal : context.literals()) {
      Context shorter = context.without(literal);
      insert(others, shorter); // DropLits
      pool.movedBounds(literal).forEach(moved -> insert(others, shorter.with(moved)));
    }
    for (int reference = context.action().arity(); reference < context.variables(); reference++) {
      insert(others, context.withoutReference(reference)); // DropRefs
    }
    for (Literal literal : pool.references(context.variables())) {
      Candidate referring = scorer.candidate(context.with(literal));
      insert(others, referring); // AddRefs
      insert(rules, referring); // The same, while the old rule keeps its other examples.
    }
    for (List<Candidate> halves : splits(context)) {
      halves.forEach(half -> replace(others, List.of(half))); // AddLits, which also forms intervals
      replace(others, halves); // SplitOnLits, on predicates, values and thresholds
    }
  }

  /** The supported halves of each way to split a context in two. */
  private List<List<Candidate>> splits(Context context) {
    return splits.computeIfAbsent(
        context,
        whole ->
            pool.tests(whole.variables()).stream()
                .map(
                    test ->
                        Stream.of(test, test.negated())
                            .map(literal -> scorer.candidate(whole.with(literal)))
                            .filter(this::isSupported)
                            .toList())
                .toList());
  }

  private void insert(List<Candidate> others, Context context) {
    if (context.looseReference() < 0) {
      insert(others, scorer.candidate(context));
    }
  }

  /** Tries a rule in place of those it overlaps, and beside narrowed forms of them. */
  private void insert(List<Candidate> others, Candidate rule) {
    if (!isSupported(rule)) {
      return;
    }
    replace(others, List.of(rule));
    List<Candidate> added = new ArrayList<>(List.of(rule));
    for (Candidate other : others) {
      if (overlaps(other, List.of(rule))) {
        narrowed(other, added).ifPresent(added::add);
      }
    }
    replace(others, added);
  }

  /** The best form of a rule with one more literal that shares no example with the newcomers. */
  private Optional<Candidate> narrowed(Candidate rule, List<Candidate> newcomers) {
    double noise = scorer.defaultNoise(rules);
    return splits(rule.context()).stream()
        .flatMap(List::stream)
        .filter(half -> !overlaps(half, newcomers))
        .max(Comparator.comparingDouble(h -> h.score() - scorer.underDefault(h.covered(), noise)));
  }

  private void replace(List<Candidate> others, List<Candidate> added) {
    List<Candidate> proposal = new ArrayList<>();
    for (Candidate rule : added) {
      if (!overlaps(rule, proposal)) {
        proposal.add(rule);
      }
    }
    others.stream().filter(other -> !overlaps(other, added)).forEach(proposal::add);
    consider(proposal);
  }

  private void consider(List<Candidate> proposal) {
    double score = scorer.score(proposal);
    if (score > bestScore + LEAST_GAIN) {
      best = proposal;
      bestScore = score;
    }
  }

  private boolean isSupported(Candidate rule) {
    return rule.covered().cardinality() >= scorer.prior.support();
  }

  private static boolean overlaps(Candidate rule, List<Candidate> others) {
    for (Candidate other : others) {
      if (other.covered().intersects(rule.covered())) {
        return true;
      }
    }
    return false;
  }
}
