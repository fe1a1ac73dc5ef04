package prehend.learning.planning.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import prehend.core.settings.Settings;

/** UCT (Kocsis and Szepesvári 2006), with one node for each state and depth. */
public final class Uct<S> implements Policy<S> {
  private static final int HORIZON = 30;

  private final Simulator<S> simulator;
  private final int episodes;
  private final int horizon;
  private final double discount;
  private final double exploration;

  public Uct(Simulator<S> simulator, Settings settings) {
    this.simulator = simulator;
    this.episodes = settings.get(Tuning.SAMPLES);
    this.horizon = settings.get(Tuning.HORIZON).orElse(HORIZON);
    this.discount = settings.get(Tuning.DISCOUNT);
    this.exploration = settings.get(Tuning.EXPLORATION);
  }

  @Override
  public OptionalInt decide(S state) {
    List<Map<S, Node>> levels = new ArrayList<>();
    for (int depth = 0; depth < horizon; depth++) {
      levels.add(new HashMap<>());
    }
    Node root = new Node(simulator.options(state));
    levels.get(0).put(state, root);
    for (int episode = 0; episode < episodes; episode++) {
      descend(state, 0, levels);
    }
    return root.actions.length == 0
        ? OptionalInt.empty()
        : OptionalInt.of(root.actions[root.best(0)]);
  }

  private double descend(S state, int depth, List<Map<S, Node>> levels) {
    if (depth == horizon) {
      return simulator.model.reward(state);
    }
    Node node = levels.get(depth).computeIfAbsent(state, key -> new Node(simulator.options(key)));
    if (node.actions.length == 0) {
      return simulator.model.reward(state);
    }
    int arm = node.visits < node.actions.length ? node.visits : node.best(exploration);
    Simulator.Step<S> step = simulator.step(state, node.actions[arm]);
    double value =
        simulator.backUp(state, step, descend(step.state(), depth + 1, levels), discount);
    node.visits++;
    node.means[arm] += (value - node.means[arm]) / ++node.tries[arm];
    return value;
  }

  private static final class Node {
    final int[] actions;
    final int[] tries;
    final double[] means;
    int visits;

    Node(int[] actions) {
      this.actions = actions;
      this.tries = new int[actions.length];
      this.means = new double[actions.length];
    }

    /** The tried arm with the highest upper confidence bound. */
    int best(double exploration) {
      double logVisits = StrictMath.log(visits);
      int best = 0;
      double highest = Double.NEGATIVE_INFINITY;
      for (int arm = 0; arm < actions.length && tries[arm] > 0; arm++) {
        double bound = means[arm] + exploration * Math.sqrt(logVisits / tries[arm]);
        if (bound > highest) {
          highest = bound;
          best = arm;
        }
      }
      return best;
    }
  }
}
