package prehend.learning.planning.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An action sequence with one way in which it may turn out.
 *
 * @param risk minus the logarithm of that way's probability
 * @param cost its length, with surcharges for risk and for lost reward
 */
record Route<S>(
    @Nullable Route<S> previous, int action, S end, double risk, double cost, double promise) {
  /** A step that fails half the time is as bad as four more that are safe. */
  private static final double STEPS_PER_RISK = 6;

  static <S> Route<S> at(S state, Model<S> model) {
    return new Route<>(null, -1, state, 0, 0, model.promise(state));
  }

  /** The cost after one more step that turned out as the scenario last said. */
  double costAfter(Scenario scenario) {
    double surcharge = -STEPS_PER_RISK * StrictMath.log(scenario.probability());
    return cost + 1 + surcharge + Math.max(0, -scenario.earned());
  }

  Route<S> then(int next, S state, Scenario scenario, double statePromise) {
    double sum = risk - StrictMath.log(scenario.probability());
    return new Route<>(this, next, state, sum, costAfter(scenario), statePromise);
  }

  List<Integer> actions() {
    Deque<Integer> actions = new ArrayDeque<>();
    for (Route<S> route = this; route.previous != null; route = route.previous) {
      actions.addFirst(route.action);
    }
    return List.copyOf(actions);
  }
}
