package prehend.learning.logic.internal;

import org.jspecify.annotations.Nullable;
import prehend.learning.logic.Symbol;

/** How a derived symbol follows from earlier ones. Variables 0, 1, … are its arguments. */
public sealed interface Definition {
  /** Null unless the symbol is derived. */
  static @Nullable Definition of(Symbol symbol) {
    return ((DeclaredSymbol) symbol).definition();
  }

  /** A predicate that holds where the formula does. */
  record Condition(Formula formula) implements Definition {}

  /** The transitive closure of a binary predicate. */
  record Closure(Symbol base) implements Definition {}

  /** The number of objects that satisfy the formula as the variable after the arguments. */
  record Count(Formula formula) implements Definition {}
}
