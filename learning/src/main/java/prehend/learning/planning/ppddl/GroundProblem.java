package prehend.learning.planning.ppddl;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import prehend.learning.logic.Action;
import prehend.learning.planning.internal.Chance;

/**
 * A problem over numbered facts.
 *
 * @param start what chance adds to the initial state
 */
record GroundProblem(
    int facts,
    BitSet initial,
    Effect start,
    List<Operator> operators,
    Axioms axioms,
    @Nullable Condition goal,
    double goalReward) {
  /** A ground action: its name, and its effect under its precondition. */
  record Operator(Action action, Effect.When body) {}

  /** The state after an effect. */
  BitSet apply(Effect effect, BitSet state, Chance chance) {
    BitSet next = (BitSet) state.clone();
    BitSet added = new BitSet();
    effect.apply(state, chance, next, added);
    next.or(added);
    axioms.derive(next);
    return next;
  }
}
