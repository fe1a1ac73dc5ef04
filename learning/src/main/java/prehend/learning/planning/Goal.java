package prehend.learning.planning;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import prehend.core.io.Names;
import prehend.learning.logic.Facts;
import prehend.learning.logic.State;
import prehend.learning.logic.internal.Formula;
import prehend.learning.logic.internal.FormulaParser;

/** What a planner works for: a reward to raise and, usually, a test for having finished. */
public final class Goal {
  private final ToDoubleFunction<Facts> reward;
  private final ToDoubleFunction<Facts> promise;
  private final @Nullable Predicate<State> achieved;

  private Goal(
      ToDoubleFunction<Facts> reward,
      ToDoubleFunction<Facts> promise,
      @Nullable Predicate<State> achieved) {
    this.reward = reward;
    this.promise = promise;
    this.achieved = achieved;
  }

  /**
   * A formula about a state's objects, such as {@code on(a, b), not inhand(c)}. Its reward is its
   * probability; the number of its conjuncts that hold guides the search.
   */
  public static Goal parse(State state, String text) {
    List<String> objects = state.objects();
    int variables = objects.size() + FormulaParser.GOAL_QUANTIFIERS;
    Formula.And all = FormulaParser.goal(state, text);
    Function<Facts, int[]> binding = facts -> bind(objects, facts, variables);
    return new Goal(
        facts -> all.probability(facts, binding.apply(facts)),
        facts -> {
          int[] bound = binding.apply(facts);
          return all.parts().stream().mapToDouble(part -> part.probability(facts, bound)).sum();
        },
        facts -> all.probability(facts, binding.apply(facts)) == 1);
  }

  /**
   * A goal with a reward that grows on the way to it.
   *
   * @param reward finite and of any scale; it guides the search, so the finer its steps the better
   */
  public static Goal graded(ToDoubleFunction<Facts> reward, Predicate<State> achieved) {
    return new Goal(reward, reward, achieved);
  }

  /** A reward to raise as far as is worth the risk, such as the height of a tower. */
  public static Goal maximise(ToDoubleFunction<Facts> reward) {
    return new Goal(reward, reward, null);
  }

  /** The reward of a state, or its expectation in a belief. */
  public double reward(Facts facts) {
    return reward.applyAsDouble(facts);
  }

  /** Whether the work is done in a state; never, for {@link #maximise}. */
  public boolean isAchieved(State state) {
    return achieved != null && achieved.test(state);
  }

  boolean canBeAchieved() {
    return achieved != null;
  }

  double promise(State state) {
    return promise.applyAsDouble(state);
  }

  /** The goal's names stand for the same objects wherever a later state lists them. */
  private static int[] bind(List<String> names, Facts facts, int variables) {
    boolean same = names.equals(facts.objects());
    int[] binding = new int[variables];
    for (int i = 0; i < names.size(); i++) {
      binding[i] = same ? i : facts.objects().indexOf(names.get(i));
      if (binding[i] < 0) {
        throw Names.unknown("object", names.get(i), facts.objects());
      }
    }
    return binding;
  }
}
