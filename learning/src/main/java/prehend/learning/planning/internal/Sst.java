package prehend.learning.planning.internal;

import java.util.OptionalInt;
import prehend.core.settings.Settings;

/** Sparse sampling trees (Kearns, Mansour and Ng 2002). The cost is exponential in the horizon. */
public final class Sst<S> implements Policy<S> {
  private static final int HORIZON = 3;

  private final Simulator<S> simulator;
  private final int branches;
  private final int horizon;
  private final double discount;

  public Sst(Simulator<S> simulator, Settings settings) {
    this.simulator = simulator;
    this.branches = settings.get(Tuning.BRANCHES);
    this.horizon = settings.get(Tuning.HORIZON).orElse(HORIZON);
    this.discount = settings.get(Tuning.DISCOUNT);
  }

  @Override
  public OptionalInt decide(S state) {
    OptionalInt best = OptionalInt.empty();
    double highest = Double.NEGATIVE_INFINITY;
    for (int action : simulator.options(state)) {
      double value = actionValue(state, action, horizon);
      if (value > highest) {
        highest = value;
        best = OptionalInt.of(action);
      }
    }
    return best;
  }

  private double stateValue(S state, int depth) {
    int[] options = depth == 0 ? new int[0] : simulator.options(state);
    double best = options.length == 0 ? simulator.model.reward(state) : Double.NEGATIVE_INFINITY;
    for (int action : options) {
      best = Math.max(best, actionValue(state, action, depth));
    }
    return best;
  }

  private double actionValue(S state, int action, int depth) {
    double sum = 0;
    for (int branch = 0; branch < branches; branch++) {
      Simulator.Step<S> step = simulator.step(state, action);
      sum += simulator.backUp(state, step, stateValue(step.state(), depth - 1), discount);
    }
    return sum / branches;
  }
}
