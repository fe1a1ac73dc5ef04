package prehend.learning.planning.ppddl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The additive heuristic (Bonet and Geffner 2001): the cost of the goal if nothing achieved were
 * ever lost. An effect costs the tries that it takes on average.
 */
final class Relaxation {
  private final GroundProblem problem;
  private final List<Step> steps = new ArrayList<>();
  private final double[] costs;

  /** The literals that follow from one condition, each at its own price. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Step(Condition condition, int[] literals, double[] prices) {}

  Relaxation(GroundProblem problem) {
    this.problem = problem;
    this.costs = new double[2 * problem.facts()];
    Map<Condition, Map<Integer, Double>> prices = new LinkedHashMap<>();
    for (GroundProblem.Operator operator : problem.operators()) {
      Map<Condition, Map<Integer, Double>> chances = new LinkedHashMap<>();
      operator
          .body()
          .forEachChange(
              List.of(),
              1,
              change ->
                  chances
                      .computeIfAbsent(change.condition(), unused -> new TreeMap<>())
                      .merge(
                          Condition.Fact.literal(change.fact(), change.value()),
                          change.probability(),
                          Double::sum));
      chances.forEach(
          (condition, literals) ->
              literals.forEach(
                  (literal, p) -> offer(prices, condition, literal, Math.max(1, 1 / p))));
    }
    for (List<Axioms.Axiom> stratum : problem.axioms().strata) {
      for (Axioms.Axiom axiom : stratum) {
        offer(prices, axiom.body(), Condition.Fact.literal(axiom.fact(), true), 0);
        offer(prices, Condition.TRUE, Condition.Fact.literal(axiom.fact(), false), 1);
      }
    }
    prices.forEach(
        (condition, literals) ->
            steps.add(
                new Step(
                    condition,
                    literals.keySet().stream().mapToInt(Integer::intValue).toArray(),
                    literals.values().stream().mapToDouble(Double::doubleValue).toArray())));
  }

  /** Infinite only if no sequence of actions can make the condition true. */
  double cost(BitSet state, Condition goal) {
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    for (int fact = 0; fact < problem.facts(); fact++) {
      costs[Condition.Fact.literal(fact, state.get(fact))] = 0;
    }
    for (boolean fell = true; fell; ) {
      fell = false;
      for (Step step : steps) {
        double base = step.condition().cost(costs);
        for (int i = 0; i < step.literals().length && base < Double.POSITIVE_INFINITY; i++) {
          if (base + step.prices()[i] < costs[step.literals()[i]]) {
            costs[step.literals()[i]] = base + step.prices()[i];
            fell = true;
          }
        }
      }
    }
    return goal.cost(costs);
  }

  private static void offer(
      Map<Condition, Map<Integer, Double>> prices, Condition condition, int literal, double price) {
    prices.computeIfAbsent(condition, unused -> new TreeMap<>()).merge(literal, price, Math::min);
  }
}
