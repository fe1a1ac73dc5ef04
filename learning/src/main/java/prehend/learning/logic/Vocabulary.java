package prehend.learning.logic;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import prehend.core.io.Names;
import prehend.learning.logic.internal.Declarations;
import prehend.learning.logic.internal.Line;

/**
 * The symbols in which a world is described, declared one a line:
 *
 * <pre>
 * predicate on(X, Y)
 * function size(X)
 * derived clear(X) = not exists Y: on(Y, X)
 * derived above(X, Y) = closure on
 * derived height(X) = count Y: above(X, Y)
 * action grab(X)
 * </pre>
 *
 * <p>It is immutable, and only Prehend implements it. Two are equal if their symbols are, whatever
 * their layout.
 */
public interface Vocabulary {
  /** Reads declarations; {@code #} starts a comment. */
  static Vocabulary parse(String text) {
    List<Line> lines = Line.split(Path.of("vocabulary"), text);
    Vocabulary vocabulary = Declarations.takeFrom(lines);
    if (!lines.isEmpty()) {
      throw lines.get(0).unexpectedKeyword(Line.DECLARING);
    }
    return vocabulary;
  }

  /** Every symbol, in the order of declaration. A definition uses only earlier symbols. */
  List<Symbol> symbols();

  /** The symbols of one kind. */
  default List<Symbol> symbols(Symbol.Kind kind) {
    return symbols().stream().filter(symbol -> symbol.kind() == kind).toList();
  }

  /** The symbol of this name, in any letter case. */
  default Optional<Symbol> find(String name) {
    for (Symbol symbol : symbols()) {
      if (symbol.name().equalsIgnoreCase(name)) {
        return Optional.of(symbol);
      }
    }
    return Optional.empty();
  }

  /** The symbol of this name; an unknown name is an input error. */
  default Symbol symbol(String name) {
    return find(name)
        .orElseThrow(
            () -> Names.unknown("symbol", name, symbols().stream().map(Symbol::name).toList()));
  }

  /** The declarations, as {@link #parse} reads them. */
  String text();
}
