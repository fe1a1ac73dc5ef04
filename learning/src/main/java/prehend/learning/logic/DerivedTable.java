package prehend.learning.logic;

import java.util.Arrays;
import java.util.Objects;
import prehend.learning.logic.internal.Declarations;
import prehend.learning.logic.internal.Definition;

/**
 * The values of one derived symbol in one state, by cell. A formula's cells are computed as they
 * are read, since a plan that is only followed reads few. Threads that race write the same value.
 */
final class DerivedTable {
  private final Symbol symbol;

  /** Each value plus 1, or 0 if unknown. Final, so that another thread sees a closure complete. */
  private final int[] known;

  DerivedTable(State state, Symbol symbol) {
    int[] table = new int[symbol.cells(state.objects().size())];
    if (Definition.of(symbol) instanceof Definition.Closure closure) {
      close(state, closure.base(), table);
      Arrays.setAll(table, cell -> table[cell] + 1);
    }
    this.symbol = symbol;
    this.known = table;
  }

  int value(State state, int cell) {
    int stored = known[cell];
    if (stored == 0) {
      stored = evaluate(state, cell) + 1;
      known[cell] = stored;
    }
    return stored - 1;
  }

  private int evaluate(State state, int cell) {
    int objects = state.objects().size();
    int[] binding = new int[Declarations.MOST_VARIABLES];
    symbol.arguments(objects, cell, binding);
    Definition definition = Objects.requireNonNull(Definition.of(symbol));
    if (definition instanceof Definition.Condition condition) {
      return (int) condition.formula().probability(state, binding);
    }
    int count = 0;
    for (int object = 0; object < objects; object++) {
      binding[symbol.arity()] = object;
      count += (int) ((Definition.Count) definition).formula().probability(state, binding);
    }
    return count;
  }

  /** Warshall's algorithm. */
  private static void close(State state, Symbol base, int[] table) {
    int objects = state.objects().size();
    for (int cell = 0; cell < table.length; cell++) {
      table[cell] = state.valueAt(base, cell);
    }
    for (int via = 0; via < objects; via++) {
      for (int from = 0; from < objects; from++) {
        if (table[from * objects + via] != 0) {
          for (int to = 0; to < objects; to++) {
            table[from * objects + to] |= table[via * objects + to];
          }
        }
      }
    }
  }
}
