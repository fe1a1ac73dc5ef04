package prehend.learning.planning.ppddl;

import static prehend.learning.planning.ppddl.FormulaWriter.list;
import static prehend.learning.planning.ppddl.FormulaWriter.not;
import static prehend.learning.planning.ppddl.FormulaWriter.quantify;
import static prehend.learning.planning.ppddl.FormulaWriter.variables;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prehend.core.io.InputException;
import prehend.learning.logic.Literal;
import prehend.learning.logic.State;
import prehend.learning.logic.Symbol;
import prehend.learning.logic.Term;
import prehend.learning.logic.internal.Definition;
import prehend.learning.logic.internal.Formula;
import prehend.learning.logic.internal.FormulaParser;
import prehend.learning.rules.Context;
import prehend.learning.rules.Rule;
import prehend.learning.rules.RuleSet;

/**
 * Writes rules, a state and a goal as a PPDDL domain and problem. Each rule becomes an action whose
 * parameters include its references. Noise becomes "nothing changes"; all else keeps its meaning.
 */
public final class PpddlExport {
  /** Orders the objects, so that counting needs no numbers. */
  private static final String BEFORE = "object--before";

  private static final int PROBABILITY_DECIMALS = 9;
  private static final List<String> KEYWORDS =
      List.of("when", "imply", "probabilistic", "increase", "decrease", "reward");

  private final RuleSet rules;
  private final State start;
  private final FormulaWriter writer;
  private final List<String> predicates = new ArrayList<>();
  private final List<String> sections = new ArrayList<>();

  private PpddlExport(RuleSet rules, State start) {
    this.rules = rules;
    this.start = start;
    this.writer = new FormulaWriter(rules, start);
  }

  /**
   * The text of one file with both the domain and the problem.
   *
   * @param goal a formula about the state's objects, such as {@code on(a, b), clear(a)}
   */
  public static String text(RuleSet rules, State start, String goal) {
    rules.requireVocabularyOf(start);
    requireWritable(start.objects());
    requireWritable(rules.vocabulary().symbols().stream().map(Symbol::name).toList());
    PpddlExport export = new PpddlExport(rules, start);
    return export.domain() + "\n" + export.problem(goal);
  }

  private static void requireWritable(List<String> names) {
    Set<String> taken = new HashSet<>(KEYWORDS);
    for (String name : names) {
      if (!name.matches("[A-Za-z][\\w-]*")
          || name.contains("--")
          || !taken.add(name.toLowerCase(Locale.ROOT))) {
        throw new InputException(
            "PPDDL cannot take the name \"" + name + "\"",
            "Use ASCII names without \"--\" that are no keyword and differ by more than letter case");
      }
    }
  }

  private String domain() {
    predicates.add(list(BEFORE, variables(0, 2)));
    rules.vocabulary().symbols().forEach(this::declare);
    IntStream.range(0, rules.rules().size()).forEach(this::defineCoverage);
    IntStream.range(0, rules.rules().size()).forEach(this::defineAction);
    return "; Rules exported by Prehend. Their noise outcomes change nothing here.\n"
        + "(define (domain rules)\n"
        + "  (:requirements :adl :probabilistic-effects :derived-predicates)\n"
        + block(":predicates", predicates)
        + String.join("", sections)
        + ")\n";
  }

  private void declare(Symbol symbol) {
    List<String> arguments = variables(0, symbol.arity());
    Definition definition = Definition.of(symbol);
    if (definition instanceof Definition.Condition condition) {
      derive(
          symbol.name(), arguments, writer.condition(condition.formula(), FormulaWriter::variable));
    } else if (definition instanceof Definition.Closure closure) {
      derive(
          symbol.name(),
          arguments,
          "(or (%1$s ?x0 ?x1) (exists (?x2) (and (%1$s ?x0 ?x2) (%2$s ?x2 ?x1))))"
              .formatted(closure.base(), symbol));
    } else if (definition instanceof Definition.Count count) {
      defineCount(symbol, count.formula());
    } else if (symbol.kind() == Symbol.Kind.FUNCTION) {
      writer
          .values(symbol)
          .forEach(v -> predicates.add(list(FormulaWriter.threshold(symbol, v), arguments)));
    } else if (symbol.kind() == Symbol.Kind.PREDICATE) {
      predicates.add(list(symbol.name(), arguments));
    }
  }

  /** An object has rank k if it is counted and an earlier one has rank k - 1. */
  private void defineCount(Symbol symbol, Formula formula) {
    List<String> arguments = variables(0, symbol.arity());
    List<String> withCounted = variables(0, symbol.arity() + 1);
    List<String> withEarlier = Stream.concat(arguments.stream(), Stream.of("?earlier")).toList();
    String counted = FormulaWriter.variable(symbol.arity());
    String body = writer.condition(formula, FormulaWriter::variable);
    derive(FormulaWriter.threshold(symbol, 0), arguments, "(and)");
    for (int k = 1; k <= start.objects().size(); k++) {
      String earlier =
          "(exists (?earlier) (and (%s ?earlier %s) %s))"
              .formatted(BEFORE, counted, list(symbol + "--rank-" + (k - 1), withEarlier));
      String rank = symbol + "--rank-" + k;
      derive(rank, withCounted, k == 1 ? body : list("and", List.of(body, earlier)));
      derive(
          FormulaWriter.threshold(symbol, k),
          arguments,
          quantify("exists", List.of(counted), list(rank, withCounted)));
    }
  }

  /** A rule covers an action if one binding satisfies its context and no other does. */
  private void defineCoverage(int rule) {
    Context context = rules.rules().get(rule).context();
    int arity = context.action().arity();
    IntFunction<String> rival = variable -> variable < arity ? "?x" + variable : "?y" + variable;
    List<Integer> references = IntStream.range(arity, context.variables()).boxed().toList();
    List<String> parts = new ArrayList<>(conjuncts(context, FormulaWriter::variable));
    if (!references.isEmpty()) {
      String same =
          list("and", references.stream().map(v -> "(= ?x" + v + " ?y" + v + ")").toList());
      String unique = list("imply", List.of(list("and", conjuncts(context, rival)), same));
      parts.add(quantify("forall", references.stream().map(rival::apply).toList(), unique));
    }
    derive(
        name(rule) + "-covers",
        variables(0, arity),
        quantify("exists", variables(arity, context.variables()), list("and", parts)));
  }

  private void defineAction(int index) {
    Rule rule = rules.rules().get(index);
    Context context = rule.context();
    List<String> precondition = new ArrayList<>(conjuncts(context, FormulaWriter::variable));
    for (int other = 0; other < rules.rules().size(); other++) {
      if (rules.rules().get(other).context().action().equals(context.action())) {
        String covers = list(name(other) + "-covers", variables(0, context.action().arity()));
        precondition.add(other == index ? covers : not(covers));
      }
    }
    StringBuilder effect = new StringBuilder("(probabilistic");
    for (Rule.Outcome outcome : rule.outcomes()) {
      BigDecimal probability =
          BigDecimal.valueOf(outcome.probability())
              .setScale(PROBABILITY_DECIMALS, RoundingMode.HALF_EVEN);
      List<String> changes =
          outcome.changes().stream()
              .flatMap(c -> writer.assignment(c, FormulaWriter::variable))
              .toList();
      effect.append("\n      ").append(probability.stripTrailingZeros().toPlainString());
      effect.append(' ').append(list("and", changes));
    }
    sections.add(
        block(
            ":action " + name(index),
            List.of(
                ":parameters (" + String.join(" ", variables(0, context.variables())) + ")",
                ":precondition " + list("and", precondition),
                ":effect " + (rule.outcomes().isEmpty() ? "(and)" : effect + ")"))));
  }

  private List<String> conjuncts(Context context, IntFunction<String> names) {
    List<String> parts = new ArrayList<>();
    context.literals().forEach(literal -> parts.add(writer.condition(literal, names)));
    for (int argument = 0; argument < context.action().arity(); argument++) {
      for (int reference = context.action().arity(); reference < context.variables(); reference++) {
        parts.add(not(list("=", List.of(names.apply(argument), names.apply(reference)))));
      }
    }
    return parts;
  }

  private String name(int rule) {
    return rules.rules().get(rule).context().action() + "--" + (rule + 1);
  }

  private void derive(String predicate, List<String> arguments, String body) {
    predicates.add(list(predicate, arguments));
    sections.add(block(":derived " + list(predicate, arguments), List.of(body)));
  }

  private String problem(String goal) {
    List<String> objects = start.objects();
    IntFunction<String> names =
        i -> i < objects.size() ? objects.get(i) : FormulaWriter.variable(i);
    List<String> facts = new ArrayList<>();
    for (Symbol symbol : rules.vocabulary().symbols()) {
      int[] tuple = new int[symbol.arity()];
      boolean primitive = symbol.kind() != Symbol.Kind.ACTION && !symbol.isDerived();
      for (int cell = 0; primitive && cell < symbol.cells(objects.size()); cell++) {
        symbol.arguments(objects.size(), cell, tuple);
        Literal fact = Literal.is(new Term(symbol, tuple), start.valueAt(symbol, cell));
        writer
            .assignment(fact, names)
            .filter(text -> !text.startsWith("(not "))
            .forEach(facts::add);
      }
    }
    for (int i = 1; i < objects.size(); i++) {
      String later = objects.get(i);
      facts.add(
          objects.subList(0, i).stream()
              .map(earlier -> list(BEFORE, List.of(earlier, later)))
              .collect(Collectors.joining(" ")));
    }
    return "(define (problem task)\n  (:domain rules)\n"
        + block(":objects", List.of(String.join(" ", objects)))
        + block(":init", facts)
        + block(":goal", List.of(writer.condition(FormulaParser.goal(start, goal), names)))
        + ")\n";
  }

  private static String block(String head, List<String> lines) {
    return "  ("
        + head
        + lines.stream().map(line -> "\n    " + line).collect(Collectors.joining())
        + ")\n";
  }
}
