package prehend.learning.planning.internal;

import java.util.OptionalInt;

/** Chooses the next action. */
@FunctionalInterface
public interface Policy<S> {
  /** The action to take, or none where it sees no point in going on. */
  OptionalInt decide(S state);
}
