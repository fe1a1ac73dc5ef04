package prehend.learning.logic.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import prehend.learning.logic.Symbol;
import prehend.learning.logic.Vocabulary;

/** Symbols with the text that declared them, which plays no part in equality. */
record DeclaredVocabulary(List<Symbol> symbols, String text) implements Vocabulary {
  DeclaredVocabulary {
    symbols = List.copyOf(symbols);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof DeclaredVocabulary that && symbols.equals(that.symbols));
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
