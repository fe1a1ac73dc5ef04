package prehend.learning.logic.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import prehend.learning.logic.Symbol;

/** A symbol with its definition, which only a derived one has. */
record DeclaredSymbol(int index, String name, int arity, Kind kind, @Nullable Definition definition)
    implements Symbol {
  @Override
  public boolean isDerived() {
    return definition != null;
  }

  /** A rule's literals are ordered by it, so it must not differ between runs as an enum's does. */
  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof DeclaredSymbol that
            && index == that.index
            && arity == that.arity
            && kind == that.kind
            && name.equals(that.name)
            && Objects.equals(definition, that.definition));
  }

  @Override
  public String toString() {
    return name;
  }
}
