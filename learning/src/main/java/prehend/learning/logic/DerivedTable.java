package prehend.learning.logic;

/** The values of one derived symbol in one state, by cell. */
final class DerivedTable {
  /** Final, so that a table which another thread has cached is seen complete. */
  final int[] values;

  DerivedTable(State state, Symbol symbol) {
    int objects = state.objects().size();
    int[] table = new int[symbol.cells(objects)];
    int[] binding = new int[Declarations.MOST_VARIABLES];
    Definition definition = symbol.definition().orElseThrow();
    if (definition instanceof Definition.Closure closure) {
      close(state, closure.base(), table);
    } else if (definition instanceof Definition.Condition condition) {
      for (int cell = 0; cell < table.length; cell++) {
        symbol.arguments(objects, cell, binding);
        table[cell] = (int) condition.formula().probability(state, binding);
      }
    } else if (definition instanceof Definition.Count count) {
      for (int cell = 0; cell < table.length; cell++) {
        symbol.arguments(objects, cell, binding);
        for (int object = 0; object < objects; object++) {
          binding[symbol.arity()] = object;
          table[cell] += (int) count.formula().probability(state, binding);
        }
      }
    }
    this.values = table;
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
