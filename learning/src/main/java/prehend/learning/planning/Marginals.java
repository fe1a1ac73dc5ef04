package prehend.learning.planning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import prehend.learning.logic.Facts;
import prehend.learning.logic.Literal;
import prehend.learning.logic.State;
import prehend.learning.logic.Symbol;
import prehend.learning.logic.Term;
import prehend.learning.logic.Vocabulary;
import prehend.learning.logic.internal.Declarations;
import prehend.learning.logic.internal.Definition;
import prehend.learning.logic.internal.Formula;

/**
 * A probability for each ground predicate and a distribution for each ground function, all taken as
 * independent. Derived symbols are computed when first read. A copy shares its unchanged tables.
 */
final class Marginals implements Facts {
  /** A closure ignores links that are less likely than this. */
  private static final double FAINTEST_LINK = 0.01;

  private final State origin;
  private final int objectCount;
  private final double[] @Nullable [] predicates;
  private final Distribution[] @Nullable [] functions;

  /** The symbols whose tables this copy may change. */
  private final BitSet owned = new BitSet();

  /** Sure of a state. */
  Marginals(State state) {
    this.origin = state;
    this.objectCount = state.objects().size();
    this.predicates = new double[state.vocabulary().symbols().size()][];
    this.functions = new Distribution[predicates.length][];
  }

  /** A copy to change before any of its derived symbols is read. */
  Marginals copy() {
    Marginals copy = new Marginals(origin);
    for (Symbol symbol : vocabulary().symbols()) {
      if (!symbol.isDerived()) {
        copy.predicates[symbol.index()] = predicates[symbol.index()];
        copy.functions[symbol.index()] = functions[symbol.index()];
      }
    }
    return copy;
  }

  /** Adds to the probability of a primitive predicate. */
  void shift(Symbol symbol, int cell, double change) {
    double[] table = owned.get(symbol.index()) ? predicate(symbol) : predicate(symbol).clone();
    owned.set(symbol.index());
    predicates[symbol.index()] = table;
    table[cell] += change;
  }

  void put(Symbol symbol, int cell, Distribution distribution) {
    Distribution[] table = function(symbol).clone();
    functions[symbol.index()] = table;
    table[cell] = distribution;
  }

  Distribution distribution(Symbol symbol, int cell) {
    return function(symbol)[cell];
  }

  @Override
  public Vocabulary vocabulary() {
    return origin.vocabulary();
  }

  @Override
  public List<String> objects() {
    return origin.objects();
  }

  @Override
  public double expectedAt(Symbol symbol, int cell) {
    return symbol.kind() == Symbol.Kind.PREDICATE
        ? Math.max(0, Math.min(1, predicate(symbol)[cell]))
        : distribution(symbol, cell).mean();
  }

  @Override
  public double probability(Literal literal, int[] binding) {
    Symbol symbol = literal.term().symbol();
    int cell = literal.term().cell(objectCount, binding);
    if (literal.isPredicate()) {
      return literal.isPositive() ? expectedAt(symbol, cell) : 1 - expectedAt(symbol, cell);
    }
    Term other = literal.other();
    if (other == null) {
      return distribution(symbol, cell).probability(literal.relation(), literal.constant());
    }
    int otherCell = other.cell(objectCount, binding);
    if (otherCell == cell && other.symbol().equals(symbol)) {
      return literal.relation().test(0, 0) ? 1 : 0;
    }
    return distribution(symbol, cell)
        .probability(literal.relation(), distribution(other.symbol(), otherCell));
  }

  private double[] predicate(Symbol symbol) {
    double[] table = predicates[symbol.index()];
    if (table == null) {
      table = new double[symbol.cells(objectCount)];
      Definition definition = Definition.of(symbol);
      if (definition instanceof Definition.Closure closure) {
        close(closure.base(), table);
      } else if (definition instanceof Definition.Condition condition) {
        int[] binding = new int[Declarations.MOST_VARIABLES];
        for (int cell = 0; cell < table.length; cell++) {
          symbol.arguments(objectCount, cell, binding);
          table[cell] = condition.formula().probability(this, binding);
        }
      } else {
        Arrays.setAll(table, cell -> origin.valueAt(symbol, cell));
      }
      predicates[symbol.index()] = table;
    }
    return table;
  }

  private Distribution[] function(Symbol symbol) {
    Distribution[] table = functions[symbol.index()];
    if (table == null) {
      table = new Distribution[symbol.cells(objectCount)];
      if (Definition.of(symbol) instanceof Definition.Count count) {
        Arrays.setAll(table, cell -> count(symbol, count.formula(), cell));
      } else {
        Arrays.setAll(table, cell -> Distribution.sure(origin.valueAt(symbol, cell)));
      }
      functions[symbol.index()] = table;
    }
    return table;
  }

  private Distribution count(Symbol symbol, Formula formula, int cell) {
    int[] binding = new int[Declarations.MOST_VARIABLES];
    symbol.arguments(objectCount, cell, binding);
    double[] events = new double[objectCount];
    for (int object = 0; object < objectCount; object++) {
      binding[symbol.arity()] = object;
      events[object] = formula.probability(this, binding);
    }
    return Distribution.count(events);
  }

  /** Warshall's algorithm, with paths as independent events. */
  private void close(Symbol base, double[] table) {
    int n = objectCount;
    Arrays.setAll(table, cell -> expectedAt(base, cell));
    for (int via = 0; via < n; via++) {
      for (int from = 0; from < n; from++) {
        double link = table[from * n + via];
        for (int to = 0; to < n && from != via && link >= FAINTEST_LINK; to++) {
          if (to != via) {
            table[from * n + to] += (1 - table[from * n + to]) * link * table[via * n + to];
          }
        }
      }
    }
  }
}
