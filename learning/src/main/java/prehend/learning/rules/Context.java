package prehend.learning.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import prehend.learning.logic.Literal;
import prehend.learning.logic.State;
import prehend.learning.logic.Symbol;

/**
 * When a rule applies: an action and a conjunction of literals. The first variables are the
 * action's arguments; the others are deictic references, which must pick out their objects
 * uniquely.
 */
public final class Context {
  /** Arguments and references together. */
  static final int MOST_VARIABLES = 6;

  private static final Comparator<Literal> MATCHING_ORDER =
      Comparator.comparingInt(Literal::lastVariable)
          .thenComparing(literal -> !literal.isPredicate())
          .thenComparing(literal -> !literal.isPositive())
          .thenComparingInt(literal -> literal.term().symbol().index())
          .thenComparingInt(literal -> literal.term().hashCode())
          .thenComparing(Literal::relation)
          .thenComparingInt(literal -> Objects.hashCode(literal.other()))
          .thenComparingInt(Literal::constant);

  private final Symbol action;
  private final int variables;
  private final List<Literal> literals;

  /** By reference: the index of the first literal that needs it or a later one bound. */
  private final int[] stages;

  Context(Symbol action, int variables, Collection<Literal> literals) {
    this.action = action;
    this.variables = variables;
    this.literals = literals.stream().distinct().sorted(MATCHING_ORDER).toList();
    this.stages = new int[variables + 1];
    for (Literal literal : this.literals) {
      for (int variable = literal.lastVariable() + 1; variable <= variables; variable++) {
        stages[variable]++;
      }
    }
  }

  /** The action that the rule is for. */
  public Symbol action() {
    return action;
  }

  /** The number of variables, arguments included. */
  public int variables() {
    return variables;
  }

  /** The literals, ordered by their highest variable. */
  public List<Literal> literals() {
    return literals;
  }

  /**
   * Whether exactly one binding of the references satisfies the context.
   *
   * @param binding starts with the action's objects; on success the references' objects follow
   */
  public boolean bind(State state, int[] binding) {
    int arity = action.arity();
    return holds(state, binding, 0, stages[arity]) && countBindings(state, binding, arity) == 1;
  }

  /** Counts up to two. With exactly one, it is left in the binding. */
  private int countBindings(State state, int[] binding, int variable) {
    if (variable == variables) {
      return 1;
    }
    int objects = state.objects().size();
    int found = -1;
    long rest = 0;
    for (int object = 0; object < objects; object++) {
      binding[variable] = object;
      if (!holds(state, binding, stages[variable], stages[variable + 1])
          || isArgument(binding, object)) {
        continue;
      }
      int count = countBindings(state, binding, variable + 1);
      if (count > 1 || (count == 1 && found >= 0)) {
        return 2;
      }
      if (count == 1) {
        found = object;
        for (int later = variable + 1; later < variables; later++) {
          rest = rest << Byte.SIZE | binding[later];
        }
      }
    }
    binding[variable] = found;
    for (int later = variables - 1; later > variable; later--, rest >>>= Byte.SIZE) {
      binding[later] = (int) (rest & 0xFF);
    }
    return found < 0 ? 0 : 1;
  }

  /** Whether an object is one of the action's arguments, which no reference may stand for. */
  public boolean isArgument(int[] binding, int object) {
    for (int argument = 0; argument < action.arity(); argument++) {
      if (binding[argument] == object) {
        return true;
      }
    }
    return false;
  }

  private boolean holds(State state, int[] binding, int from, int to) {
    for (int i = from; i < to; i++) {
      if (!state.holds(literals.get(i), binding)) {
        return false;
      }
    }
    return true;
  }

  /** The first reference that no positive literal mentions, or -1. */
  int looseReference() {
    for (int variable = action.arity(); variable < variables; variable++) {
      boolean tied = false;
      for (Literal literal : literals) {
        tied |= literal.isPositive() && literal.mentions(variable);
      }
      if (!tied) {
        return variable;
      }
    }
    return -1;
  }

  /** With one more literal, which may introduce the next variable. */
  Context with(Literal literal) {
    List<Literal> more = new ArrayList<>(literals);
    more.add(literal);
    return new Context(action, Math.max(variables, literal.lastVariable() + 1), more);
  }

  Context without(Literal literal) {
    List<Literal> fewer = new ArrayList<>(literals);
    fewer.remove(literal);
    return new Context(action, variables, fewer);
  }

  /** Without a reference and every literal that mentions it. */
  Context withoutReference(int reference) {
    return new Context(
        action,
        variables - 1,
        literals.stream()
            .filter(literal -> !literal.mentions(reference))
            .map(literal -> literal.renamed(other -> other > reference ? other - 1 : other))
            .toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Context that
        && variables == that.variables
        && action.equals(that.action)
        && literals.equals(that.literals);
  }

  @Override
  public int hashCode() {
    return 31 * literals.hashCode() + variables;
  }
}
