package prehend.learning.planning.internal;

import org.jspecify.annotations.Nullable;

/**
 * A planning problem with numbered actions. One thread uses it at a time.
 *
 * @param <S> a state, with value equality
 */
public interface Model<S> {
  int actionCount();

  /** The state after an action, or null if it does not apply. */
  @Nullable S apply(S state, int action, Chance chance);

  /** Whether some states count as the goal, as opposed to only being more or less rewarding. */
  boolean hasGoal();

  boolean isGoal(S state);

  /** What it is worth to stay in a state for ever. */
  double reward(S state);

  /** Higher where the goal seems nearer; negative infinity where it is out of reach. */
  double promise(S state);

  /** Whether {@link #promise} tells states apart. */
  boolean isGuided();

  /** The belief that is sure of a state. */
  Belief belief(S state);
}
