package prehend.learning.logic;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A predicate, an integer-valued function or an action of a {@link Vocabulary}. */
public final class Symbol {
  /** What a symbol stands for. */
  public enum Kind {
    PREDICATE,
    FUNCTION,
    ACTION
  }

  private final int index;
  private final String name;
  private final int arity;
  private final Kind kind;
  private final @Nullable Definition definition;

  Symbol(int index, String name, int arity, Kind kind, @Nullable Definition definition) {
    this.index = index;
    this.name = name;
    this.arity = arity;
    this.kind = kind;
    this.definition = definition;
  }

  /** The position in {@link Vocabulary#symbols()}. */
  public int index() {
    return index;
  }

  public String name() {
    return name;
  }

  public int arity() {
    return arity;
  }

  public Kind kind() {
    return kind;
  }

  /** Whether it is computed from other symbols, and so cannot be set. */
  public boolean isDerived() {
    return definition != null;
  }

  /** How a derived symbol is computed. */
  public Optional<Definition> definition() {
    return Optional.ofNullable(definition);
  }

  /** The number of argument tuples over so many objects. Each tuple is a <em>cell</em>. */
  public int cells(int objects) {
    int cells = 1;
    for (int i = 0; i < arity; i++) {
      cells *= objects;
    }
    return cells;
  }

  /** The cell of a tuple of object indices; the last argument runs fastest. */
  public int cell(int objects, int... arguments) {
    if (arguments.length != arity) {
      throw new IllegalArgumentException(
          name + " takes " + arity + " arguments, got " + arguments.length);
    }
    int cell = 0;
    for (int argument : arguments) {
      cell = cell * objects + Objects.checkIndex(argument, objects);
    }
    return cell;
  }

  /** Overwrites the start of {@code arguments} with the object indices of a cell. */
  public void arguments(int objects, int cell, int[] arguments) {
    int rest = cell;
    for (int i = arity - 1; i >= 0; i--) {
      arguments[i] = rest % objects;
      rest /= objects;
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Symbol that
            && index == that.index
            && arity == that.arity
            && kind == that.kind
            && name.equals(that.name)
            && Objects.equals(definition, that.definition));
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
