package prehend.learning.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import prehend.learning.logic.Symbol.Kind;

/**
 * An immutable, closed-world state of named objects: a predicate that was not set is false, and a
 * function 0. Primitive predicates are a bit set; a derived symbol is computed when first read.
 */
public final class State implements Facts {
  private final Layout layout;
  private final long[] bits;
  private final int[] values;
  private final @Nullable DerivedTable[] derived;

  private State(Layout layout, long[] bits, int[] values) {
    this.layout = layout;
    this.bits = bits;
    this.values = values;
    this.derived = new DerivedTable[layout.offsets.length];
  }

  /** Starts a state in which nothing holds. */
  public static Builder builder(Vocabulary vocabulary, List<String> objects) {
    Layout layout = new Layout(vocabulary, objects);
    int words = (layout.bitCount + Long.SIZE - 1) / Long.SIZE;
    return new Builder(layout, new long[words], new int[layout.valueCount]);
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return new Builder(layout, bits.clone(), values.clone());
  }

  @Override
  public Vocabulary vocabulary() {
    return layout.vocabulary;
  }

  @Override
  public List<String> objects() {
    return layout.objects;
  }

  /** An object's index; an unknown name is an input error. */
  public int object(String name) {
    return layout.object(name);
  }

  /** Whether a predicate, primitive or derived, holds for these objects. */
  public boolean holds(String predicate, String... objects) {
    Symbol symbol = layout.symbol(predicate, Kind.PREDICATE);
    return valueAt(symbol, layout.cell(symbol, objects)) != 0;
  }

  /** The value of a function, primitive or derived, for these objects. */
  public int value(String function, String... objects) {
    Symbol symbol = layout.symbol(function, Kind.FUNCTION);
    return valueAt(symbol, layout.cell(symbol, objects));
  }

  /** Whether a literal holds when variable i stands for object {@code binding[i]}. */
  public boolean holds(Literal literal, int[] binding) {
    Term other = literal.other();
    int right = other == null ? literal.constant() : valueOf(other, binding);
    return literal.relation().test(valueOf(literal.term(), binding), right);
  }

  /** A term's value when variable i stands for object {@code binding[i]}. */
  public int valueOf(Term term, int[] binding) {
    return valueAt(term.symbol(), term.cell(layout.objectCount, binding));
  }

  /**
   * A symbol's value in a {@link Symbol#cell cell}, which is not checked; a predicate's is 0 or 1.
   */
  public int valueAt(Symbol symbol, int cell) {
    if (symbol.isDerived()) {
      DerivedTable table = derived[symbol.index()];
      if (table == null) {
        table = new DerivedTable(this, symbol);
        derived[symbol.index()] = table;
      }
      return table.value(this, cell);
    }
    int place = layout.offsets[symbol.index()] + cell;
    return symbol.kind() == Kind.PREDICATE
        ? (int) (bits[place / Long.SIZE] >>> place) & 1
        : values[place];
  }

  @Override
  public double expectedAt(Symbol symbol, int cell) {
    return valueAt(symbol, cell);
  }

  @Override
  public double probability(Literal literal, int[] binding) {
    return holds(literal, binding) ? 1 : 0;
  }

  /** This state after each {@code term = constant} literal is made true under the binding. */
  public State with(List<Literal> assignments, int[] binding) {
    long[] newBits = bits.clone();
    int[] newValues = values;
    for (int i = 0; i < assignments.size(); i++) {
      Literal literal = assignments.get(i);
      if (literal.relation() != Relation.EQUAL || literal.other() != null) {
        throw new IllegalArgumentException(literal + " sets no value");
      }
      if (!literal.isPredicate() && newValues == values) {
        newValues = values.clone();
      }
      int cell = literal.term().cell(layout.objectCount, binding);
      put(layout, literal.term().symbol(), cell, literal.constant(), newBits, newValues);
    }
    return new State(layout, newBits, newValues);
  }

  /** The primitive literals that turn this state into another; their variables are objects. */
  public List<Literal> changesTo(State after) {
    if (!layout.matches(after.layout)) {
      throw new IllegalArgumentException("the states differ in their objects or vocabulary");
    }
    List<Literal> changes = new ArrayList<>();
    for (Symbol symbol : vocabulary().symbols()) {
      if (symbol.kind() == Kind.ACTION || symbol.isDerived()) {
        continue;
      }
      int[] arguments = new int[symbol.arity()];
      for (int cell = 0; cell < symbol.cells(layout.objectCount); cell++) {
        if (valueAt(symbol, cell) != after.valueAt(symbol, cell)) {
          symbol.arguments(layout.objectCount, cell, arguments);
          changes.add(Literal.is(new Term(symbol, arguments), after.valueAt(symbol, cell)));
        }
      }
    }
    return changes;
  }

  /** Literals whose variables are objects, as text; {@code nothing} if there are none. */
  String text(List<Literal> literals) {
    return literals.isEmpty()
        ? "nothing"
        : literals.stream().map(fact -> fact.text(objects())).collect(Collectors.joining(", "));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof State that
        && Arrays.equals(bits, that.bits)
        && Arrays.equals(values, that.values)
        && layout.matches(that.layout);
  }

  @Override
  public int hashCode() {
    long hash = Arrays.hashCode(values);
    for (long word : bits) {
      hash = Long.rotateLeft((hash ^ word) * 0x9E3779B97F4A7C15L, 29);
    }
    return Long.hashCode(hash);
  }

  /** The primitive facts that hold, such as {@code on(a, table), size(a) = 2}. */
  @Override
  public String toString() {
    return text(new State(layout, new long[bits.length], new int[values.length]).changesTo(this));
  }

  private static void put(
      Layout layout, Symbol symbol, int cell, int value, long[] bits, int[] values) {
    if (symbol.isDerived()) {
      throw new IllegalArgumentException(symbol + " is derived and cannot be set");
    }
    int place = layout.offsets[symbol.index()] + cell;
    if (symbol.kind() == Kind.FUNCTION) {
      values[place] = value;
    } else if (value != 0) {
      bits[place / Long.SIZE] |= 1L << place;
    } else {
      bits[place / Long.SIZE] &= ~(1L << place);
    }
  }

  /** Collects the primitive facts of a state. */
  public static final class Builder {
    private final Layout layout;
    private final long[] bits;
    private final int[] values;

    private Builder(Layout layout, long[] bits, int[] values) {
      this.layout = layout;
      this.bits = bits;
      this.values = values;
    }

    /** Makes a predicate true for these objects. */
    public Builder set(String predicate, String... objects) {
      return assign(layout.symbol(predicate, Kind.PREDICATE), 1, objects);
    }

    /** Makes a predicate false for these objects. */
    public Builder unset(String predicate, String... objects) {
      return assign(layout.symbol(predicate, Kind.PREDICATE), 0, objects);
    }

    /** Gives a function a value for these objects. */
    public Builder setValue(String function, int value, String... objects) {
      return assign(layout.symbol(function, Kind.FUNCTION), value, objects);
    }

    /** The state so far; the builder may go on. */
    public State build() {
      return new State(layout, bits.clone(), values.clone());
    }

    private Builder assign(Symbol symbol, int value, String... objects) {
      put(layout, symbol, layout.cell(symbol, objects), value, bits, values);
      return this;
    }
  }
}
