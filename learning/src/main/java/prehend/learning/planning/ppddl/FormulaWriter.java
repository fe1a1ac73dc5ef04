package prehend.learning.planning.ppddl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prehend.learning.logic.Literal;
import prehend.learning.logic.State;
import prehend.learning.logic.Symbol;
import prehend.learning.logic.Term;
import prehend.learning.logic.internal.Formula;
import prehend.learning.rules.RuleSet;

/**
 * Writes formulas as PPDDL. A function becomes one predicate for each of its possible values, which
 * says that it has at least that value.
 */
final class FormulaWriter {
  private final Map<Symbol, NavigableSet<Integer>> values = new HashMap<>();

  /** A function can have the values that it starts with, and those that the rules give it. */
  FormulaWriter(RuleSet rules, State start) {
    int objects = start.objects().size();
    for (Symbol function : rules.vocabulary().symbols(Symbol.Kind.FUNCTION)) {
      IntStream possible =
          function.isDerived()
              ? IntStream.rangeClosed(0, objects)
              : IntStream.range(0, function.cells(objects))
                  .map(cell -> start.valueAt(function, cell));
      possible.forEach(values(function)::add);
    }
    rules.rules().stream()
        .flatMap(rule -> rule.outcomes().stream())
        .flatMap(outcome -> outcome.changes().stream())
        .filter(change -> !change.isPredicate())
        .forEach(change -> values(change.term().symbol()).add(change.constant()));
  }

  NavigableSet<Integer> values(Symbol function) {
    return values.computeIfAbsent(function, unused -> new TreeSet<>());
  }

  static String list(String head, List<String> items) {
    return Stream.concat(Stream.of(head), items.stream())
        .collect(Collectors.joining(" ", "(", ")"));
  }

  static String not(String formula) {
    return "(not " + formula + ")";
  }

  /** The names of the variables from {@code first} up to, but without, {@code end}. */
  static List<String> variables(int first, int end) {
    return IntStream.range(first, end).mapToObj(FormulaWriter::variable).toList();
  }

  static String variable(int index) {
    return "?x" + index;
  }

  static String quantify(String quantifier, List<String> variables, String body) {
    return variables.isEmpty()
        ? body
        : list(quantifier, List.of("(" + String.join(" ", variables) + ")", body));
  }

  /** The predicate that says that a function has at least a value. */
  static String threshold(Symbol function, int value) {
    return function.name() + "--at-least-" + value;
  }

  String condition(Literal literal, IntFunction<String> names) {
    return literal.isPredicate()
        ? signed(atom(literal.term(), names), literal.isPositive())
        : comparison(literal, names);
  }

  String condition(Formula formula, IntFunction<String> names) {
    if (formula instanceof Formula.Holds holds) {
      return condition(holds.literal(), names);
    } else if (formula instanceof Formula.Same same) {
      return list("=", List.of(names.apply(same.first()), names.apply(same.second())));
    } else if (formula instanceof Formula.Not negation) {
      return not(condition(negation.body(), names));
    } else if (formula instanceof Formula.And and) {
      return list("and", and.parts().stream().map(part -> condition(part, names)).toList());
    } else if (formula instanceof Formula.Or or) {
      return list("or", or.parts().stream().map(part -> condition(part, names)).toList());
    }
    Formula.Exists exists = (Formula.Exists) formula;
    return quantify(
        "exists", List.of(names.apply(exists.variable())), condition(exists.body(), names));
  }

  /** The PPDDL literals that give a term a value. */
  Stream<String> assignment(Literal change, IntFunction<String> names) {
    Term term = change.term();
    return change.isPredicate()
        ? Stream.of(signed(atom(term, names), change.isPositive()))
        : values(term.symbol()).stream()
            .map(value -> signed(atLeast(term, value, names), value <= change.constant()));
  }

  private String comparison(Literal literal, IntFunction<String> names) {
    Term term = literal.term();
    Term other = literal.other();
    String greater =
        other == null ? atLeast(term, literal.constant() + 1, names) : greater(term, other, names);
    String less =
        other == null ? not(atLeast(term, literal.constant(), names)) : greater(other, term, names);
    return switch (literal.relation()) {
      case GREATER -> greater;
      case AT_MOST -> not(greater);
      case LESS -> less;
      case AT_LEAST -> not(less);
      case UNEQUAL -> list("or", List.of(less, greater));
      case EQUAL -> list("and", List.of(not(less), not(greater)));
    };
  }

  private String greater(Term left, Term right, IntFunction<String> names) {
    return list(
        "or",
        values(left.symbol()).stream()
            .map(v -> list("and", List.of(atLeast(left, v, names), not(atLeast(right, v, names)))))
            .toList());
  }

  private String atLeast(Term term, int bound, IntFunction<String> names) {
    Integer value = values(term.symbol()).ceiling(bound);
    return value == null ? "(or)" : list(threshold(term.symbol(), value), arguments(term, names));
  }

  private static String atom(Term term, IntFunction<String> names) {
    return list(term.symbol().name(), arguments(term, names));
  }

  private static List<String> arguments(Term term, IntFunction<String> names) {
    return IntStream.range(0, term.symbol().arity()).map(term::variable).mapToObj(names).toList();
  }

  private static String signed(String atom, boolean positive) {
    return positive ? atom : not(atom);
  }
}
