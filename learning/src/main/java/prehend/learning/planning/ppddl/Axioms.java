package prehend.learning.planning.ppddl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The ground definitions of derived predicates, in strata that may recur but not through "not". */
final class Axioms {
  private static final int MOST_BELIEF_PASSES = 20;
  private static final double SETTLED = 1e-3;

  /** Every fact that an axiom defines. */
  final BitSet facts = new BitSet();

  final List<List<Axiom>> strata = new ArrayList<>();

  /** A fact holds where its body does. */
  record Axiom(int fact, Condition body) {}

  /** One {@code :derived} section, with the predicates that its body reads. */
  record Schema(
      Sexp place, String predicate, List<Schemas.Use> uses, Supplier<List<Axiom>> cases) {}

  Axioms(List<Schema> schemas) {
    Map<String, Integer> levels = levels(schemas);
    Map<Integer, Map<Integer, Condition>> bodies = new TreeMap<>();
    for (Schema schema : schemas) {
      Map<Integer, Condition> stratum =
          bodies.computeIfAbsent(levels.get(schema.predicate()), level -> new LinkedHashMap<>());
      for (Axiom axiom : schema.cases().get()) {
        facts.set(axiom.fact());
        stratum.merge(
            axiom.fact(), axiom.body(), (a, b) -> Condition.junction(false, List.of(a, b)));
      }
    }
    for (Map<Integer, Condition> stratum : bodies.values()) {
      strata.add(
          stratum.entrySet().stream().map(e -> new Axiom(e.getKey(), e.getValue())).toList());
    }
  }

  /** Overwrites the derived facts of a state. */
  void derive(BitSet state) {
    state.andNot(facts);
    for (List<Axiom> stratum : strata) {
      for (boolean grew = true; grew; ) {
        grew = false;
        for (Axiom axiom : stratum) {
          if (!state.get(axiom.fact()) && axiom.body().holds(state)) {
            state.set(axiom.fact());
            grew = true;
          }
        }
      }
    }
  }

  /** Overwrites the derived marginals of a belief. */
  void derive(double[] belief) {
    facts.stream().forEach(fact -> belief[fact] = 0);
    for (List<Axiom> stratum : strata) {
      double change = 1;
      for (int pass = 0; pass < MOST_BELIEF_PASSES && change > SETTLED; pass++) {
        change = 0;
        for (Axiom axiom : stratum) {
          double probability = axiom.body().probability(belief);
          change = Math.max(change, probability - belief[axiom.fact()]);
          belief[axiom.fact()] = probability;
        }
      }
    }
  }

  private static Map<String, Integer> levels(List<Schema> schemas) {
    Map<String, Integer> levels = new HashMap<>();
    schemas.forEach(schema -> levels.put(schema.predicate(), 0));
    for (boolean rose = true; rose; ) {
      rose = false;
      for (Schema schema : schemas) {
        for (Schemas.Use use : schema.uses()) {
          int needed = levels.getOrDefault(use.predicate(), -1) + (use.positive() ? 0 : 1);
          if (needed > schemas.size()) {
            throw schema
                .place()
                .error(
                    "\"" + schema.predicate() + "\" rests on a recursion through \"not\"",
                    "Let derived predicates recur only without negation");
          }
          rose |= needed > levels.getOrDefault(schema.predicate(), 0);
          levels.merge(schema.predicate(), needed, Math::max);
        }
      }
    }
    return levels;
  }
}
