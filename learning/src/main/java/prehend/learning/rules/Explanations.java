package prehend.learning.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import prehend.learning.logic.Literal;
import prehend.learning.logic.Symbol;

/** ExplainExamples: proposes rules for the examples that the present rules explain worst. */
final class Explanations {
  private static final int KINDS_TRIED = 10;
  private static final double TIE = 1e-6;

  /** An example below this log-likelihood is worth a rule: it is noise or a surprise. */
  private static final double POORLY_EXPLAINED = StrictMath.log(0.5);

  /** Bounds go first and positive predicates last, so that what remains generalises. */
  private static final Comparator<Literal> TRIMMING_ORDER =
      Comparator.comparing(Literal::isPredicate)
          .thenComparing(literal -> literal.other() != null)
          .thenComparing(Literal::isPositive)
          .thenComparingInt(literal -> -literal.term().symbol().index());

  private final Symbol action;
  private final Scorer scorer;
  private final LiteralPool pool;

  /** The examples, grouped by what changed in them. */
  private final Collection<List<Integer>> kinds;

  private int round;

  Explanations(Symbol action, Scorer scorer, LiteralPool pool) {
    this.action = action;
    this.scorer = scorer;
    this.pool = pool;
    Map<List<Literal>, List<Integer>> byChange = new LinkedHashMap<>();
    for (int i = 0; i < scorer.examples.size(); i++) {
      Example example = scorer.examples.get(i);
      int[] involved = example.involved();
      if (involved.length <= Context.MOST_VARIABLES) {
        List<Literal> change = example.lift(involved).orElseThrow();
        byChange.computeIfAbsent(change, unused -> new ArrayList<>()).add(i);
      }
    }
    this.kinds = byChange.values();
  }

  /** A rule for each of the commonest kinds of change; each call starts from other examples. */
  List<Candidate> propose(List<Candidate> rules) {
    double[] present = scorer.logLikelihoods(rules);
    int turn = round++;
    return kinds.stream()
        .map(kind -> kind.stream().filter(i -> present[i] < POORLY_EXPLAINED).toList())
        .filter(kind -> kind.size() >= scorer.prior.outcomeSupport())
        .sorted(
            Comparator.comparingDouble(kind -> kind.stream().mapToDouble(i -> present[i]).sum()))
        .limit(KINDS_TRIED)
        .flatMap(kind -> explain(kind.get(turn % kind.size()), present).stream())
        .toList();
  }

  /** The most specific context of an example, trimmed while that pays. */
  private Optional<Candidate> explain(int index, double[] present) {
    Example example = scorer.examples.get(index);
    int[] involved = example.involved();
    Context context = new Context(action, involved.length, pool.describe(example.before, involved));
    Candidate best = scorer.candidate(context);
    if (!best.covered().get(index) || context.looseReference() >= 0) {
      return Optional.empty();
    }
    for (boolean trimmed = true; trimmed; ) {
      trimmed = false;
      for (Literal literal : best.context().literals().stream().sorted(TRIMMING_ORDER).toList()) {
        Context shorter = best.context().without(literal);
        if (shorter.looseReference() >= 0) {
          continue;
        }
        Candidate candidate = scorer.candidate(shorter);
        if (candidate.covered().get(index)
            && gain(candidate, present) > gain(best, present) - TIE) {
          best = candidate;
          trimmed = true;
        }
      }
    }
    return Optional.of(best);
  }

  private static double gain(Candidate candidate, double[] present) {
    return candidate.score() - candidate.covered().stream().mapToDouble(i -> present[i]).sum();
  }
}
