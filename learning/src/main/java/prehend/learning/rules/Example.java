package prehend.learning.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import prehend.learning.logic.Literal;
import prehend.learning.logic.State;
import prehend.learning.logic.Transition;

/** A transition, prepared for the learner. */
final class Example {
  final State before;
  final State after;

  /** What changed; the literals' variables are objects. */
  final List<Literal> changes;

  private final int[] arguments;

  Example(Transition transition) {
    this.before = transition.before();
    this.after = transition.after();
    this.changes = before.changesTo(after);
    this.arguments = transition.action().arguments().stream().mapToInt(before::object).toArray();
  }

  /** Whether a context covers this example; if so, {@code binding} is overwritten to say how. */
  boolean bind(Context context, int[] binding) {
    System.arraycopy(arguments, 0, binding, 0, arguments.length);
    return context.bind(before, binding);
  }

  /** The action's objects, then every other object that took part in a change. */
  int[] involved() {
    List<Integer> objects = new ArrayList<>(Arrays.stream(arguments).boxed().toList());
    for (Literal change : changes) {
      for (int position = 0; position < change.term().symbol().arity(); position++) {
        if (!objects.contains(change.term().variable(position))) {
          objects.add(change.term().variable(position));
        }
      }
    }
    return objects.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The changes in terms of variables; empty if one concerns an object that has no variable. */
  Optional<List<Literal>> lift(int[] binding) {
    int[] variableOf = new int[before.objects().size()];
    Arrays.fill(variableOf, Integer.MAX_VALUE);
    for (int variable = binding.length - 1; variable >= 0; variable--) {
      variableOf[binding[variable]] = variable;
    }
    List<Literal> lifted = new ArrayList<>();
    for (Literal change : changes) {
      Literal literal = change.renamed(object -> variableOf[object]);
      if (literal.lastVariable() >= binding.length) {
        return Optional.empty();
      }
      lifted.add(literal);
    }
    return Optional.of(Effects.canonical(lifted));
  }
}
