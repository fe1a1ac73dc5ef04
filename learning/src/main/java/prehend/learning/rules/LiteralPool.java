package prehend.learning.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import prehend.learning.logic.Literal;
import prehend.learning.logic.Relation;
import prehend.learning.logic.State;
import prehend.learning.logic.Symbol;
import prehend.learning.logic.Term;
import prehend.learning.logic.Vocabulary;

/** The literals from which the learner builds contexts. */
final class LiteralPool {
  /** A function with more values is split at evenly spaced ones. */
  private static final int MOST_VALUES = 12;

  private final List<Symbol> predicates;
  private final Map<Symbol, List<Integer>> functionValues = new LinkedHashMap<>();

  LiteralPool(Vocabulary vocabulary, List<Example> examples) {
    this.predicates = vocabulary.symbols(Symbol.Kind.PREDICATE);
    for (Symbol function : vocabulary.symbols(Symbol.Kind.FUNCTION)) {
      Set<Integer> seen = new TreeSet<>();
      for (Example example : examples) {
        for (int cell = 0; cell < function.cells(example.before.objects().size()); cell++) {
          seen.add(example.before.valueAt(function, cell));
        }
      }
      List<Integer> values = List.copyOf(seen);
      int kept = Math.min(values.size(), MOST_VALUES);
      functionValues.put(
          function,
          IntStream.range(0, kept).mapToObj(i -> values.get(i * values.size() / kept)).toList());
    }
  }

  /** One of each pair of opposite literals over so many variables, the more general kinds first. */
  List<Literal> tests(int variables) {
    List<Literal> tests = new ArrayList<>(atoms(variables));
    functionValues.forEach(
        (function, values) -> {
          List<Term> terms = terms(function, variables);
          for (int i = 0; i < terms.size(); i++) {
            for (Term other : terms.subList(0, i)) {
              for (Relation relation : List.of(Relation.LESS, Relation.GREATER, Relation.EQUAL)) {
                tests.add(new Literal(terms.get(i), relation, other, 0));
              }
            }
          }
          for (Term term : terms) {
            values.forEach(value -> tests.add(new Literal(term, Relation.AT_MOST, null, value)));
            values.forEach(value -> tests.add(Literal.is(term, value)));
          }
        });
    return tests;
  }

  /** The predicates that could tie a new reference to so many variables. */
  List<Literal> references(int variables) {
    return variables == Context.MOST_VARIABLES
        ? List.of()
        : atoms(variables + 1).stream().filter(atom -> atom.mentions(variables)).toList();
  }

  /** A comparison with a constant, with each other value in the constant's place. */
  List<Literal> movedBounds(Literal literal) {
    return functionValues.getOrDefault(literal.term().symbol(), List.of()).stream()
        .filter(value -> literal.other() == null && value != literal.constant())
        .map(value -> new Literal(literal.term(), literal.relation(), null, value))
        .toList();
  }

  /** All that is true of some objects; a function's value is held between two bounds. */
  List<Literal> describe(State state, int[] binding) {
    List<Literal> facts = new ArrayList<>();
    for (Literal test : tests(binding.length)) {
      if (test.isPredicate() || (test.other() != null && test.relation() != Relation.EQUAL)) {
        facts.add(state.holds(test, binding) ? test : test.negated());
      }
    }
    for (Symbol function : functionValues.keySet()) {
      for (Term term : terms(function, binding.length)) {
        facts.add(new Literal(term, Relation.AT_MOST, null, state.valueOf(term, binding)));
        facts.add(new Literal(term, Relation.AT_LEAST, null, state.valueOf(term, binding)));
      }
    }
    return facts;
  }

  private List<Literal> atoms(int variables) {
    return predicates.stream()
        .flatMap(predicate -> terms(predicate, variables).stream())
        .map(term -> Literal.is(term, 1))
        .toList();
  }

  /** The symbol over every tuple of distinct variables. */
  private static List<Term> terms(Symbol symbol, int variables) {
    List<Term> terms = new ArrayList<>();
    int[] tuple = new int[symbol.arity()];
    for (int cell = 0; cell < symbol.cells(variables); cell++) {
      symbol.arguments(variables, cell, tuple);
      if (Arrays.stream(tuple).distinct().count() == tuple.length) {
        terms.add(new Term(symbol, tuple));
      }
    }
    return terms;
  }
}
