package prehend.learning.logic;

import java.util.Objects;

/**
 * A predicate, an integer-valued function or an action of a {@link Vocabulary}. Only Prehend
 * implements it.
 */
public interface Symbol {
  /** What a symbol stands for. */
  enum Kind {
    PREDICATE,
    FUNCTION,
    ACTION
  }

  /** The position in {@link Vocabulary#symbols()}. */
  int index();

  /** As it was declared. */
  String name();

  /** The number of its arguments, from 0 to 3. */
  int arity();

  /** What it stands for. */
  Kind kind();

  /** Whether it is computed from other symbols, and so cannot be set. */
  boolean isDerived();

  /** The number of argument tuples over so many objects. Each tuple is a <em>cell</em>. */
  default int cells(int objects) {
    int cells = 1;
    for (int i = 0; i < arity(); i++) {
      cells *= objects;
    }
    return cells;
  }

  /** The cell of a tuple of object indices; the last argument runs fastest. */
  default int cell(int objects, int... arguments) {
    if (arguments.length != arity()) {
      throw new IllegalArgumentException(
          name() + " takes " + arity() + " arguments, got " + arguments.length);
    }
    int cell = 0;
    for (int argument : arguments) {
      cell = cell * objects + Objects.checkIndex(argument, objects);
    }
    return cell;
  }

  /** Overwrites the start of {@code arguments} with the object indices of a cell. */
  default void arguments(int objects, int cell, int[] arguments) {
    int rest = cell;
    for (int i = arity() - 1; i >= 0; i--) {
      arguments[i] = rest % objects;
      rest /= objects;
    }
  }
}
