package prehend.learning.logic;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A predicate, its negation, or a comparison of a function's value. A predicate is a term that
 * equals 1 where it holds and 0 where it does not.
 *
 * @param other the function to compare with, or null to compare with the constant
 */
public record Literal(Term term, Relation relation, @Nullable Term other, int constant) {
  /** Refuses an action, and a predicate that is anything but equal to 0 or 1. */
  public Literal {
    boolean sound =
        switch (term.symbol().kind()) {
          case PREDICATE ->
              relation == Relation.EQUAL && other == null && (constant == 0 || constant == 1);
          case FUNCTION -> other == null || other.symbol().kind() == Symbol.Kind.FUNCTION;
          case ACTION -> false;
        };
    if (!sound) {
      throw new IllegalArgumentException(
          term
              + " "
              + relation.sign()
              + " "
              + (other == null ? constant : other)
              + " is no literal");
    }
  }

  /** A predicate or its negation; or a function that has this value. */
  public static Literal is(Term term, int value) {
    return new Literal(term, Relation.EQUAL, null, value);
  }

  /** Whether it is a predicate or its negation, and no comparison. */
  public boolean isPredicate() {
    return term.symbol().kind() == Symbol.Kind.PREDICATE;
  }

  /** Whether it is anything but a negated predicate. */
  public boolean isPositive() {
    return !isPredicate() || constant == 1;
  }

  /** The literal that holds exactly where this one does not. */
  public Literal negated() {
    return isPredicate()
        ? is(term, 1 - constant)
        : new Literal(term, relation.negated(), other, constant);
  }

  /** Whether a variable is among its arguments. */
  public boolean mentions(int variable) {
    return term.mentions(variable) || (other != null && other.mentions(variable));
  }

  /** The highest variable, or -1 if there is none. */
  public int lastVariable() {
    return Math.max(term.lastVariable(), other == null ? -1 : other.lastVariable());
  }

  /** The same literal over other variables. */
  public Literal renamed(IntUnaryOperator renaming) {
    return new Literal(
        term.renamed(renaming), relation, other == null ? null : other.renamed(renaming), constant);
  }

  /** The text with these names for the variables. */
  public String text(List<String> names) {
    if (isPredicate()) {
      return (isPositive() ? "" : "not ") + term.text(names);
    }
    String right = other == null ? Integer.toString(constant) : other.text(names);
    return term.text(names) + " " + relation.sign() + " " + right;
  }
}
