package prehend.learning.planning.ppddl;

import java.util.List;
import prehend.learning.logic.Action;

/**
 * One run from the initial state.
 *
 * @param reward the undiscounted sum of what the actions and the goal paid
 * @param decisionMillis the wall time of each decision
 */
public record Episode(
    boolean reachedGoal, List<Action> actions, double reward, List<Double> decisionMillis) {
  public Episode {
    actions = List.copyOf(actions);
    decisionMillis = List.copyOf(decisionMillis);
  }
}
