package prehend.learning.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Scores rules and sets of rules on the examples of one action. No context is fitted twice. */
final class Scorer {
  /** The default rule is never certain, either way. */
  private static final double LEAST_DEFAULT_PROBABILITY = 0.001;

  final List<Example> examples;
  final Prior prior;

  private final Effects effects = new Effects();
  private final List<List<BoundExample>> bound = new ArrayList<>();
  private final Map<Context, Candidate> candidates = new HashMap<>();
  private final BitSet changed = new BitSet();
  private final int[] binding = RuleSet.newBinding();

  Scorer(List<Example> examples, Prior prior) {
    this.examples = examples;
    this.prior = prior;
    for (int i = 0; i < examples.size(); i++) {
      bound.add(new ArrayList<>());
      changed.set(i, !examples.get(i).changes.isEmpty());
    }
  }

  Candidate candidate(Context context) {
    return candidates.computeIfAbsent(context, this::fit);
  }

  /** The score of rules that share no example; the default rule takes the other examples. */
  double score(List<Candidate> rules) {
    BitSet uncovered = uncovered(rules);
    double score = 0;
    for (Candidate rule : rules) {
      score += rule.score();
    }
    return score + underDefault(uncovered, noiseShare(uncovered));
  }

  /** The default rule's probability of noise beside these rules. */
  double defaultNoise(List<Candidate> rules) {
    return noiseShare(uncovered(rules));
  }

  /** The log-likelihood of some examples under a default rule. */
  double underDefault(BitSet some, double noise) {
    int noisy = countChanged(some);
    return noisy * StrictMath.log(noise * prior.pMin())
        + (some.cardinality() - noisy) * StrictMath.log(1 - noise);
  }

  /** The log-likelihood of each example under a set of rules. */
  double[] logLikelihoods(List<Candidate> rules) {
    double noise = defaultNoise(rules);
    double[] likelihoods = new double[examples.size()];
    Arrays.setAll(likelihoods, i -> changed.get(i) ? noise * prior.pMin() : 1 - noise);
    for (Candidate rule : rules) {
      for (int i : rule.covered().stream().toArray()) {
        Example example = examples.get(i);
        example.bind(rule.context(), binding);
        likelihoods[i] = rule.fit().noise() * prior.pMin();
        for (Rule.Outcome outcome : rule.fit().outcomes()) {
          if (example.before.with(outcome.changes(), binding).equals(example.after)) {
            likelihoods[i] += outcome.probability();
          }
        }
      }
    }
    return Arrays.stream(likelihoods).map(StrictMath::log).toArray();
  }

  private Candidate fit(Context context) {
    BitSet covered = new BitSet();
    List<BoundExample> cases = new ArrayList<>();
    for (int i = 0; i < examples.size(); i++) {
      if (examples.get(i).bind(context, binding)) {
        covered.set(i);
        cases.add(boundExample(i, context.variables()));
      }
    }
    Fit fit = new OutcomeInduction(cases, effects, prior).run();
    return new Candidate(
        context, covered, fit, fit.score() - prior.alpha() * context.literals().size());
  }

  private BoundExample boundExample(int example, int variables) {
    for (BoundExample known : bound.get(example)) {
      if (known.isBoundAs(binding, variables)) {
        return known;
      }
    }
    BoundExample added =
        new BoundExample(examples.get(example), Arrays.copyOf(binding, variables), effects);
    bound.get(example).add(added);
    return added;
  }

  private BitSet uncovered(List<Candidate> rules) {
    BitSet uncovered = new BitSet();
    uncovered.set(0, examples.size());
    for (Candidate rule : rules) {
      uncovered.andNot(rule.covered());
    }
    return uncovered;
  }

  private double noiseShare(BitSet some) {
    double share = countChanged(some) / Math.max(1.0, some.cardinality());
    return Math.max(LEAST_DEFAULT_PROBABILITY, Math.min(1 - LEAST_DEFAULT_PROBABILITY, share));
  }

  private int countChanged(BitSet some) {
    BitSet both = (BitSet) some.clone();
    both.and(changed);
    return both.cardinality();
  }
}
