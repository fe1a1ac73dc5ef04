package prehend.learning.logic;

/** One experience: a state, the action taken in it, and the state that followed. */
public record Transition(State before, Action action, State after) {
  /** Refuses states of different objects or symbols, and an action that they do not know. */
  public Transition {
    if (!before.objects().equals(after.objects())
        || !before.vocabulary().equals(after.vocabulary())) {
      throw new IllegalArgumentException("both states need the same objects and vocabulary");
    }
    Symbol symbol = before.vocabulary().symbol(action.name());
    if (symbol.kind() != Symbol.Kind.ACTION
        || symbol.arity() != action.arguments().size()
        || !before.objects().containsAll(action.arguments())) {
      throw new IllegalArgumentException(action + " is no action on " + before.objects());
    }
  }

  /** The action and what it changed, such as {@code grab(a) -> not on(a, b), inhand(a)}. */
  @Override
  public String toString() {
    return action + " -> " + before.text(before.changesTo(after));
  }
}
