package prehend.learning.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * InduceOutcomes: starts from one outcome for each distinct change, then conjoins and removes
 * outcomes while the score rises. Probabilities are fitted by expectation-maximisation.
 */
final class OutcomeInduction {
  /** The outcomes that explain an example are held as the bits of an int. */
  private static final int MOST_OUTCOMES = 24;

  private static final int MOST_ITERATIONS = 200;
  private static final double CONVERGED = 1e-7;

  /** An outcome that accounts for less than this many examples is dropped. */
  private static final double NEGLIGIBLE_EXAMPLES = 0.01;

  private final List<BoundExample> examples;
  private final Effects effects;
  private final Prior prior;

  /** Effects with their probabilities, the last of which is that of noise. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Mixture(List<Integer> effects, double[] probabilities, double score) {}

  OutcomeInduction(List<BoundExample> examples, Effects effects, Prior prior) {
    this.examples = examples;
    this.effects = effects;
    this.prior = prior;
  }

  Fit run() {
    if (examples.isEmpty()) {
      return new Fit(List.of(), 1, 0);
    }
    Mixture best = fit(observedEffects());
    for (boolean improved = true; improved; ) {
      improved = false;
      for (List<Integer> neighbour : neighbours(best.effects())) {
        Mixture mixture = fit(neighbour);
        if (mixture.score() > best.score() + CONVERGED) {
          best = mixture;
          improved = true;
        }
      }
    }
    List<Rule.Outcome> outcomes = new ArrayList<>();
    double noise = 1;
    for (int i = 0; i < best.effects().size(); i++) {
      double probability = best.probabilities()[i];
      if (probability * examples.size() > NEGLIGIBLE_EXAMPLES) {
        outcomes.add(new Rule.Outcome(probability, effects.changes(best.effects().get(i))));
        noise -= probability;
      }
    }
    outcomes.sort(Comparator.comparingDouble(outcome -> -outcome.probability()));
    return new Fit(outcomes, Math.max(0, noise), best.score());
  }

  private List<Integer> observedEffects() {
    Map<Integer, Integer> counts = new TreeMap<>();
    for (BoundExample example : examples) {
      counts.merge(example.effect, 1, Integer::sum);
    }
    counts.remove(Effects.NONE);
    return counts.entrySet().stream()
        .filter(
            entry ->
                entry.getValue() >= prior.outcomeSupport()
                    || effects.changes(entry.getKey()).isEmpty())
        .sorted(Comparator.comparingInt(entry -> -entry.getValue()))
        .limit(MOST_OUTCOMES)
        .map(Map.Entry::getKey)
        .toList();
  }

  private List<List<Integer>> neighbours(List<Integer> current) {
    List<List<Integer>> neighbours = new ArrayList<>();
    for (int i = 0; i < current.size(); i++) {
      int first = current.get(i);
      neighbours.add(current.stream().filter(effect -> effect != first).toList());
      for (int second : current.subList(0, i)) {
        int union = effects.union(first, second);
        if (union != Effects.NONE && overlap(union, first) && overlap(union, second)) {
          List<Integer> added =
              Stream.concat(current.stream(), Stream.of(union)).distinct().toList();
          neighbours.add(added);
          neighbours.add(
              added.stream().filter(e -> e == union || (e != first && e != second)).toList());
        }
      }
    }
    neighbours.removeIf(neighbour -> neighbour.size() > MOST_OUTCOMES);
    return neighbours;
  }

  private boolean overlap(int first, int second) {
    for (BoundExample example : examples) {
      if (example.isExplainedBy(first) && example.isExplainedBy(second)) {
        return true;
      }
    }
    return false;
  }

  /** Examples that the same outcomes explain count as one group. */
  private Mixture fit(List<Integer> chosen) {
    int[] numbers = chosen.stream().mapToInt(Integer::intValue).toArray();
    int[] masks = new int[examples.size()];
    int[] counts = new int[examples.size()];
    int groups = 0;
    for (BoundExample example : examples) {
      int mask = 0;
      for (int i = 0; i < numbers.length; i++) {
        mask |= example.isExplainedBy(numbers[i]) ? 1 << i : 0;
      }
      int group = 0;
      while (group < groups && masks[group] != mask) {
        group++;
      }
      groups = Math.max(groups, group + 1);
      masks[group] = mask;
      counts[group]++;
    }
    double[] probabilities = new double[numbers.length + 1];
    double score = maximise(Arrays.copyOf(masks, groups), counts, probabilities);
    for (int effect : numbers) {
      score -= prior.alpha() * effects.changes(effect).size();
    }
    return new Mixture(chosen, probabilities, score);
  }

  /** Overwrites {@code p} with the best probabilities and returns their log-likelihood. */
  private double maximise(int[] masks, int[] counts, double[] p) {
    int noise = p.length - 1;
    Arrays.fill(p, 1.0 / p.length);
    double[] next = new double[p.length];
    double logLikelihood = Double.NEGATIVE_INFINITY;
    double gain = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS && gain > CONVERGED; iteration++) {
      Arrays.fill(next, 0);
      double sum = 0;
      for (int group = 0; group < masks.length; group++) {
        double likelihood = p[noise] * prior.pMin();
        for (int i = 0; i < noise; i++) {
          likelihood += (masks[group] >> i & 1) * p[i];
        }
        double share = counts[group] / (likelihood * examples.size());
        next[noise] += share * p[noise] * prior.pMin();
        for (int i = 0; i < noise; i++) {
          next[i] += (masks[group] >> i & 1) * share * p[i];
        }
        sum += counts[group] * StrictMath.log(likelihood);
      }
      System.arraycopy(next, 0, p, 0, p.length);
      gain = sum - logLikelihood;
      logLikelihood = sum;
    }
    return logLikelihood;
  }
}
