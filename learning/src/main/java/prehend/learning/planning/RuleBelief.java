package prehend.learning.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import prehend.learning.logic.Facts;
import prehend.learning.logic.Literal;
import prehend.learning.logic.Symbol;
import prehend.learning.logic.Term;
import prehend.learning.planning.internal.Belief;
import prehend.learning.rules.Context;
import prehend.learning.rules.Rule;
import prehend.learning.rules.RuleSet;

/** Carries marginals through the rules of an action: PRADA's factored frontier. */
final class RuleBelief implements Belief {
  /**
   * A ground rule whose context is less likely than this is ignored, which keeps beliefs sparse.
   */
  private static final double FAINTEST_CONTEXT = 1e-3;

  private final RuleModel model;
  private final Marginals marginals;
  private final int objects;

  /** The binding under which the variables of a ground literal are the objects themselves. */
  private final int[] themselves;

  /** A rule under one binding; {@code phi} is the probability of its ground context. */
  private record GroundRule(
      Rule rule, IntUnaryOperator binding, List<Literal> context, double phi) {}

  RuleBelief(RuleModel model, Marginals marginals) {
    this.model = model;
    this.marginals = marginals;
    this.objects = marginals.objects().size();
    this.themselves = IntStream.range(0, objects).toArray();
  }

  Facts facts() {
    return marginals;
  }

  @Override
  public double coverage(int action) {
    List<GroundRule> rules = ground(action);
    double[] unique = uniqueCoverage(rules);
    double sum = 0;
    for (int r = 0; r < unique.length; r++) {
      if (rules.get(r).rule().outcomes().stream().anyMatch(o -> !o.changes().isEmpty())) {
        sum += unique[r];
      }
    }
    return sum;
  }

  @Override
  public RuleBelief after(int action) {
    List<GroundRule> rules = ground(action);
    double[] unique = uniqueCoverage(rules);
    Marginals next = marginals.copy();
    for (int r = 0; r < unique.length; r++) {
      GroundRule rule = rules.get(r);
      for (Rule.Outcome outcome : rule.rule().outcomes()) {
        Map<Term, Integer> changes = new LinkedHashMap<>();
        for (Literal change : outcome.changes()) {
          changes.put(change.term().renamed(rule.binding()), change.constant());
        }
        double mass = unique[r] * outcome.probability();
        changes.forEach((term, value) -> move(mass, term, value, rule, next));
      }
    }
    return new RuleBelief(model, next);
  }

  @Override
  public double reward() {
    return model.goal.reward(marginals);
  }

  @Override
  public double earned() {
    return 0;
  }

  /** Moves probability to a term's new value, from the values it has where the rule applies. */
  private void move(double mass, Term term, int value, GroundRule rule, Marginals next) {
    Symbol symbol = term.symbol();
    int cell = term.cell(objects, themselves);
    if (symbol.kind() == Symbol.Kind.PREDICATE) {
      next.shift(symbol, cell, mass * (value - probability(Literal.is(term, 1), rule)));
    } else {
      Distribution from = distribution(term, rule);
      next.put(symbol, cell, next.distribution(symbol, cell).moved(mass, from, value));
    }
  }

  /** For each rule, the probability that it covers the action and no rival does. */
  private double[] uniqueCoverage(List<GroundRule> rules) {
    double[] unique = new double[rules.size()];
    double total = 0;
    for (int r = 0; r < unique.length; r++) {
      unique[r] = rules.get(r).phi();
      for (int rival = 0; rival < unique.length && unique[r] > 0; rival++) {
        if (rival != r) {
          unique[r] *= 1 - probability(rules.get(rival).context(), rules.get(r));
        }
      }
      total += unique[r];
    }
    for (int r = 0; r < unique.length && total > 1; r++) {
      unique[r] /= total;
    }
    return unique;
  }

  private double probability(List<Literal> conjunction, GroundRule given) {
    double all = 1;
    for (int i = 0; i < conjunction.size() && all > 0; i++) {
      all *= probability(conjunction.get(i), given);
    }
    return all;
  }

  /** The probability of a ground literal where a rule's context holds. */
  private double probability(Literal literal, GroundRule given) {
    if (!literal.isPredicate() && literal.other() == null) {
      return distribution(literal.term(), given)
          .probability(literal.relation(), literal.constant());
    }
    for (Literal known : given.context()) {
      if (known.term().equals(literal.term())) {
        if (known.equals(literal) || known.negated().equals(literal)) {
          return known.equals(literal) ? 1 : 0;
        }
      }
    }
    return marginals.probability(literal, themselves);
  }

  private Distribution distribution(Term term, GroundRule given) {
    Distribution distribution =
        marginals.distribution(term.symbol(), term.cell(objects, themselves));
    for (Literal known : given.context()) {
      if (known.other() == null && known.term().equals(term)) {
        distribution = distribution.given(known.relation(), known.constant());
      }
    }
    return distribution;
  }

  private List<GroundRule> ground(int action) {
    int[] binding = RuleSet.newBinding();
    Symbol symbol = model.bind(action, binding);
    List<GroundRule> found = new ArrayList<>();
    for (Rule rule : model.rules.rules()) {
      if (rule.context().action().equals(symbol)) {
        ground(rule, binding, symbol.arity(), 0, 1, found);
      }
    }
    return found;
  }

  /** Tests the literals that the bound variables settle, then tries each object for the next. */
  private void ground(
      Rule rule, int[] binding, int bound, int tested, double soFar, List<GroundRule> found) {
    Context context = rule.context();
    List<Literal> literals = context.literals();
    double phi = soFar;
    int next = tested;
    for (; next < literals.size() && literals.get(next).lastVariable() < bound; next++) {
      phi *= marginals.probability(literals.get(next), binding);
      if (phi < FAINTEST_CONTEXT) {
        return;
      }
    }
    if (bound == context.variables()) {
      int[] kept = binding.clone();
      IntUnaryOperator objectOf = variable -> kept[variable];
      List<Literal> ground = literals.stream().map(literal -> literal.renamed(objectOf)).toList();
      found.add(new GroundRule(rule, objectOf, ground, phi));
      return;
    }
    for (int object = 0; object < objects; object++) {
      if (!context.isArgument(binding, object)) {
        binding[bound] = object;
        ground(rule, binding, bound + 1, next, phi, found);
      }
    }
  }
}
