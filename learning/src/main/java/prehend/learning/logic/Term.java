package prehend.learning.logic;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A symbol applied to numbered variables, such as {@code on(X, Y)} or {@code size(X)}. */
public final class Term {
  private final Symbol symbol;
  private final int[] variables;
  private final int hash;

  /** Takes one variable, from 0, for each argument of the symbol. */
  public Term(Symbol symbol, int... variables) {
    if (variables.length != symbol.arity()) {
      throw new IllegalArgumentException(
          symbol + " takes " + symbol.arity() + " arguments, got " + variables.length);
    }
    this.symbol = symbol;
    this.variables = variables.clone();
    this.hash = 31 * symbol.hashCode() + Arrays.hashCode(variables);
  }

  /** The predicate, function or action. */
  public Symbol symbol() {
    return symbol;
  }

  /** The variable in an argument position. */
  public int variable(int position) {
    return variables[position];
  }

  /** Whether a variable is among its arguments. */
  public boolean mentions(int variable) {
    for (int own : variables) {
      if (own == variable) {
        return true;
      }
    }
    return false;
  }

  /** The highest variable, or -1 without arguments. */
  public int lastVariable() {
    int last = -1;
    for (int variable : variables) {
      last = Math.max(last, variable);
    }
    return last;
  }

  /** The symbol's cell when variable i stands for object {@code binding[i]}. */
  public int cell(int objects, int[] binding) {
    int cell = 0;
    for (int variable : variables) {
      cell = cell * objects + binding[variable];
    }
    return cell;
  }

  /** The same symbol over other variables. */
  public Term renamed(IntUnaryOperator renaming) {
    int[] renamed = new int[variables.length];
    for (int i = 0; i < renamed.length; i++) {
      renamed[i] = renaming.applyAsInt(variables[i]);
    }
    return new Term(symbol, renamed);
  }

  /** The text with these names for the variables. */
  public String text(List<String> names) {
    return symbol.name()
        + Arrays.stream(variables).mapToObj(names::get).collect(Collectors.joining(", ", "(", ")"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Term that
        && symbol.equals(that.symbol)
        && Arrays.equals(variables, that.variables);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return symbol.name() + Arrays.toString(variables);
  }
}
