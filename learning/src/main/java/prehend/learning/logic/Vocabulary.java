package prehend.learning.logic;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import prehend.core.io.Names;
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
 */
public final class Vocabulary {
  private final List<Symbol> symbols;
  private final String text;

  Vocabulary(List<Symbol> symbols, String text) {
    this.symbols = List.copyOf(symbols);
    this.text = text;
  }

  /** Reads declarations; {@code #} starts a comment. */
  public static Vocabulary parse(String text) {
    List<Line> lines = new ArrayList<>(Line.split(Path.of("vocabulary"), text));
    Vocabulary vocabulary = Declarations.takeFrom(lines);
    if (!lines.isEmpty()) {
      throw lines.get(0).unexpectedKeyword(Line.DECLARING);
    }
    return vocabulary;
  }

  /** The vocabulary that the text of a file of rules or transitions declares. */
  public static Vocabulary declaredIn(Path file, String text) {
    return Declarations.takeFrom(new ArrayList<>(Line.split(file, text)));
  }

  /** Every symbol, in the order of declaration. A definition uses only earlier symbols. */
  public List<Symbol> symbols() {
    return symbols;
  }

  /** The symbols of one kind. */
  public List<Symbol> symbols(Symbol.Kind kind) {
    return symbols.stream().filter(symbol -> symbol.kind() == kind).toList();
  }

  /** The symbol of this name, in any letter case. */
  public Optional<Symbol> find(String name) {
    for (Symbol symbol : symbols) {
      if (symbol.name().equalsIgnoreCase(name)) {
        return Optional.of(symbol);
      }
    }
    return Optional.empty();
  }

  /** The symbol of this name; an unknown name is an input error. */
  public Symbol symbol(String name) {
    return find(name)
        .orElseThrow(
            () -> Names.unknown("symbol", name, symbols.stream().map(Symbol::name).toList()));
  }

  /** The declarations, as {@link #parse} reads them. */
  public String text() {
    return text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Vocabulary that && symbols.equals(that.symbols));
  }

  @Override
  public int hashCode() {
    return symbols.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
