package prehend.learning.planning;

import java.util.List;
import prehend.learning.logic.Action;

/**
 * Actions to take in order. Take the first, look again, and ask for a new plan.
 *
 * @param actions empty at the goal, and where nothing beats waiting
 * @param reachesGoal whether the goal holds at its end if the actions turn out well
 * @param value the discounted mean of the expected reward; it ranks plans and is no success rate
 */
public record Plan(List<Action> actions, boolean reachesGoal, double value) {
  public Plan {
    actions = List.copyOf(actions);
  }
}
