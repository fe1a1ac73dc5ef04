package prehend.learning.logic.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import prehend.core.internal.Texts;
import prehend.core.io.InputException;
import prehend.core.io.Names;
import prehend.learning.logic.Literal;
import prehend.learning.logic.Relation;
import prehend.learning.logic.State;
import prehend.learning.logic.Symbol;
import prehend.learning.logic.Symbol.Kind;
import prehend.learning.logic.Term;
import prehend.learning.logic.Vocabulary;

/** Reads terms, literals and formulas from a line. A name's variable is its index in the scope. */
public final class FormulaParser {
  /** How deep the quantifiers of a goal may nest. */
  public static final int GOAL_QUANTIFIERS = 3;

  private static final int DEEPEST_NESTING = 50;
  private static final List<Kind> STATE_KINDS = List.of(Kind.PREDICATE, Kind.FUNCTION);

  private final Line line;
  private final Vocabulary vocabulary;
  private final List<String> scope;
  private final int mostVariables;
  private final boolean open;
  private int nesting;

  private FormulaParser(
      Line line, Vocabulary vocabulary, List<String> scope, int mostVariables, boolean open) {
    this.line = line;
    this.vocabulary = vocabulary;
    this.scope = scope;
    this.mostVariables = mostVariables;
    this.open = open;
  }

  /** A parser for which a name outside the scope is an error. */
  public static FormulaParser closed(
      Line line, Vocabulary vocabulary, List<String> scope, int mostVariables) {
    return new FormulaParser(line, vocabulary, new ArrayList<>(scope), mostVariables, false);
  }

  /** A parser that appends each new capitalised name to the scope. */
  public static FormulaParser open(
      Line line, Vocabulary vocabulary, List<String> scope, int mostVariables) {
    return new FormulaParser(line, vocabulary, scope, mostVariables, true);
  }

  /** Reads a goal as its conjuncts. Variable i is the state's object i; quantified ones follow. */
  public static Formula.And goal(State state, String text) {
    int variables = state.objects().size() + GOAL_QUANTIFIERS;
    List<Formula> parts = new ArrayList<>();
    List<Line> lines = Line.split(Path.of("goal"), text);
    if (lines.isEmpty()) {
      throw new InputException(
          "the goal is empty, so it would always hold", "Give a formula such as on(a, b)");
    }
    for (Line line : lines) {
      Formula formula = closed(line, state.vocabulary(), state.objects(), variables).formula();
      line.end();
      parts.addAll(formula instanceof Formula.And and ? and.parts() : List.of(formula));
    }
    return new Formula.And(parts);
  }

  /** Reads a formula. From weakest to strongest: quantifiers, implies, or, and, not. */
  public Formula formula() {
    Formula premise = disjunction();
    return line.accept("implies")
        ? new Formula.Or(List.of(negate(premise), nested(this::formula)))
        : premise;
  }

  /** Reads literals separated by commas; the word {@code nothing} is the empty list. */
  public List<Literal> literals() {
    List<Literal> literals = new ArrayList<>();
    if (!line.atEnd() && !line.accept("nothing")) {
      do {
        literals.add(line.accept("not") ? literal().negated() : literal());
      } while (line.accept(",") || line.accept("and"));
    }
    return literals;
  }

  /** Reads literals that each give one primitive symbol one value. */
  public List<Literal> assignments() {
    List<Literal> literals = literals();
    Map<Term, Integer> values = new HashMap<>();
    for (Literal literal : literals) {
      String text = literal.term().text(scope);
      if (literal.term().symbol().isDerived()) {
        throw line.error(text + " is derived and cannot be set", "Set the symbols that define it");
      }
      if (literal.relation() != Relation.EQUAL || literal.other() != null) {
        throw line.error(literal.text(scope) + " sets no value", "Write " + text + " = NUMBER");
      }
      if (values.computeIfAbsent(literal.term(), term -> literal.constant())
          != literal.constant()) {
        throw line.error(text + " is given two values", "Keep one");
      }
    }
    return literals;
  }

  /** Reads a symbol of one of these kinds with its arguments. */
  public Term term(List<Kind> kinds) {
    Symbol symbol = symbol(kinds);
    List<String> arguments = line.arguments();
    if (arguments.size() != symbol.arity()) {
      throw line.error(
          symbol + " takes " + symbol.arity() + " argument(s), not " + arguments.size(),
          "Compare with its declaration");
    }
    return new Term(symbol, arguments.stream().mapToInt(this::variable).toArray());
  }

  /** Reads the name of a symbol of one of these kinds. */
  public Symbol symbol(List<Kind> kinds) {
    String role = kinds.size() > 1 ? "symbol" : Texts.word(kinds.get(0));
    String name = line.name("the name of a symbol");
    Optional<Symbol> found = vocabulary.find(name).filter(symbol -> kinds.contains(symbol.kind()));
    if (found.isEmpty()) {
      List<String> known =
          vocabulary.symbols().stream()
              .filter(symbol -> kinds.contains(symbol.kind()))
              .map(Symbol::name)
              .toList();
      throw line.error("unknown " + role + " \"" + name + "\"", Names.suggest(name, known));
    }
    return found.get();
  }

  /** Reads the name of a new variable and adds it to the scope. */
  public int bind() {
    String name = line.name("a variable");
    if (scope.contains(name)) {
      throw line.error("\"" + name + "\" is already in use", "Choose another name");
    }
    return add(name);
  }

  private Formula disjunction() {
    List<Formula> parts = new ArrayList<>();
    do {
      parts.add(conjunction());
    } while (line.accept("or"));
    return parts.size() == 1 ? parts.get(0) : new Formula.Or(parts);
  }

  private Formula conjunction() {
    List<Formula> parts = new ArrayList<>();
    do {
      parts.add(nested(this::unary));
    } while (line.accept("and") || line.accept(","));
    return parts.size() == 1 ? parts.get(0) : new Formula.And(parts);
  }

  private Formula nested(Supplier<Formula> part) {
    if (++nesting > DEEPEST_NESTING) {
      throw line.error(
          "the formula nests deeper than " + DEEPEST_NESTING, "Split it into derived symbols");
    }
    Formula formula = part.get();
    nesting--;
    return formula;
  }

  private Formula unary() {
    if (line.accept("not")) {
      return negate(nested(this::unary));
    }
    if (line.accept("exists")) {
      return quantified(false);
    }
    if (line.accept("forall")) {
      return negate(quantified(true));
    }
    if (line.accept("(")) {
      Formula inner = formula();
      line.expect(")");
      return inner;
    }
    return scope.contains(line.peek()) && vocabulary.find(line.peek()).isEmpty()
        ? identity()
        : new Formula.Holds(literal());
  }

  private Formula quantified(boolean negateBody) {
    int variable = bind();
    Formula body;
    if (line.accept(",")) {
      body = quantified(negateBody);
    } else {
      line.expect(":");
      body = negateBody ? negate(formula()) : formula();
    }
    scope.remove(variable);
    return new Formula.Exists(variable, body);
  }

  private Formula identity() {
    int first = variable(line.name("a variable"));
    boolean different = line.accept("!=");
    if (!different) {
      line.expect("=");
    }
    Formula same = new Formula.Same(first, variable(line.name("a variable")));
    return different ? negate(same) : same;
  }

  private Literal literal() {
    Term term = term(STATE_KINDS);
    if (term.symbol().kind() == Kind.PREDICATE) {
      return Literal.is(term, 1);
    }
    Relation relation =
        Arrays.stream(Relation.values())
            .filter(candidate -> line.at(candidate.sign()))
            .findFirst()
            .orElseThrow(() -> line.expected("one of = != < <= > >= after " + term.text(scope)));
    line.expect(relation.sign());
    return line.atNumber()
        ? new Literal(term, relation, null, line.integer())
        : new Literal(term, relation, term(List.of(Kind.FUNCTION)), 0);
  }

  private int variable(String name) {
    int index = scope.indexOf(name);
    if (index >= 0) {
      return index;
    }
    if (!open) {
      throw line.error("unknown argument \"" + name + "\"", Names.suggest(name, scope));
    }
    if (!Character.isUpperCase(name.charAt(0))) {
      throw line.error(
          "\"" + name + "\" is not a variable, and rules cannot name objects",
          "Start a variable with a capital letter, and single out an object by a predicate");
    }
    return add(name);
  }

  private int add(String name) {
    if (scope.size() >= mostVariables) {
      throw line.error("\"" + name + "\" is one variable too many", "Use a derived symbol");
    }
    scope.add(name);
    return scope.size() - 1;
  }

  private static Formula negate(Formula formula) {
    if (formula instanceof Formula.Holds holds) {
      return new Formula.Holds(holds.literal().negated());
    }
    return formula instanceof Formula.Not not ? not.body() : new Formula.Not(formula);
  }
}
