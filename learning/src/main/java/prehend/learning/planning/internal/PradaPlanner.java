package prehend.learning.planning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import prehend.core.settings.Settings;

/**
 * PRADA: values candidate plans by propagating a factored belief along them, and keeps the best.
 */
public final class PradaPlanner<S> {
  private static final int SAMPLED_HORIZON = 10;
  private static final double TIE = 1e-12;

  private final Model<S> model;
  private final RandomGenerator random;
  private final GuidedProposals<S> guide;
  private final boolean guided;
  private final boolean adaptive;
  private final int samples;
  private final int sampledHorizon;
  private final double discount;
  private List<Integer> last = List.of();

  public PradaPlanner(Model<S> model, Settings settings, RandomGenerator random) {
    this.model = model;
    this.random = random;
    this.guide = new GuidedProposals<>(model, settings, random);
    this.guided = model.isGuided() && settings.get(Tuning.PROPOSALS) == Tuning.Proposals.GUIDED;
    this.adaptive = settings.get(Tuning.ADAPTIVE);
    this.samples = settings.get(Tuning.SAMPLES);
    this.sampledHorizon = settings.get(Tuning.HORIZON).orElse(SAMPLED_HORIZON);
    this.discount = settings.get(Tuning.DISCOUNT);
  }

  /** Whether a search proposes its plans, rather than blind sampling. */
  public boolean isGuided() {
    return guided;
  }

  /** The best plan found; it is empty at the goal and where nothing beats waiting. */
  public Proposal plan(S state) {
    Belief start = model.belief(state);
    Proposal best = new Proposal(List.of(), start.reward(), model.isGoal(state));
    if (!best.arrives()) {
      // The last plan's first action has been tried since, and may or may not have worked.
      List<List<Integer>> earlier =
          last.isEmpty() ? List.of() : List.of(last.subList(1, last.size()), last);
      best = guided ? search(state, start, earlier, best) : sample(state, start, earlier, best);
    }
    last = best.actions();
    return best;
  }

  private Proposal search(S state, Belief start, List<List<Integer>> earlier, Proposal idle) {
    GuidedProposals.Found found = guide.propose(state, earlier);
    List<List<Integer>> plans = new ArrayList<>(found.plans());
    if (found.arrive()) {
      return shorten(state, start, best(start, plans, true));
    }
    plans.addAll(earlier);
    plans.add(0, idle.actions());
    Proposal best = shorten(state, start, best(start, plans, false));
    if (best.actions().isEmpty()
        && model.hasGoal()
        && !found.exhaustive()
        && !found.plans().isEmpty()) {
      // The goal lies beyond the search, so head for the most promising state.
      return best(start, List.of(found.plans().get(found.plans().size() - 1)), false);
    }
    return best;
  }

  private Proposal sample(S state, Belief start, List<List<Integer>> earlier, Proposal idle) {
    Proposal best = idle;
    for (List<Integer> plan : earlier) {
      best = better(best, new Proposal(plan, value(start, plan), false));
    }
    double[] coverage = new double[model.actionCount()];
    for (int sample = 0; sample < samples; sample++) {
      List<Integer> plan = new ArrayList<>();
      for (Valuation at = new Valuation(start); plan.size() < sampledHorizon; ) {
        Arrays.setAll(coverage, at.belief::coverage);
        double total = Arrays.stream(coverage).sum();
        if (total <= 0) {
          break;
        }
        plan.add(Choice.draw(coverage, total * random.nextDouble()));
        at.step(plan.get(plan.size() - 1));
        best = better(best, new Proposal(List.copyOf(plan), at.value(), false));
      }
    }
    best = shorten(state, start, best);
    return new Proposal(
        best.actions(), best.value(), guide.follow(state, best.actions()).isPresent());
  }

  private Proposal best(Belief start, List<List<Integer>> plans, boolean arrive) {
    return plans.stream()
        .map(plan -> new Proposal(plan, value(start, plan), arrive))
        .reduce(PradaPlanner::better)
        .orElseThrow();
  }

  private static Proposal better(Proposal first, Proposal second) {
    return second.value() - first.value() > TIE * Math.abs(first.value()) ? second : first;
  }

  /** A-PRADA. A plan that reaches the goal must still do so, and by no less likely a way. */
  private Proposal shorten(S state, Belief start, Proposal plan) {
    Proposal best = plan;
    double cost = plan.arrives() && adaptive ? cost(state, plan.actions()) : 0;
    for (int step = 0; adaptive && step < best.actions().size(); ) {
      List<Integer> shorter = new ArrayList<>(best.actions());
      shorter.remove(step);
      boolean sound = !plan.arrives() || cost(state, shorter) < cost;
      double value = sound ? value(start, shorter) : Double.NEGATIVE_INFINITY;
      if (value >= best.value()) {
        best = new Proposal(List.copyOf(shorter), value, plan.arrives());
      } else {
        step++;
      }
    }
    return best;
  }

  private double cost(S state, List<Integer> plan) {
    return guide.follow(state, plan).map(Route::cost).orElse(Double.POSITIVE_INFINITY);
  }

  private double value(Belief start, List<Integer> plan) {
    Valuation valuation = new Valuation(start);
    plan.forEach(valuation::step);
    return valuation.value();
  }

  /** The discounted reward of a growing plan, padded with waiting so that all lengths compare. */
  private final class Valuation {
    private Belief belief;
    private double reward;
    private double weight = 1;
    private double value;

    Valuation(Belief start) {
      this.belief = start;
      this.reward = start.reward();
      this.value = reward;
    }

    void step(int action) {
      belief = belief.after(action);
      double next = belief.reward();
      value += weight * (belief.earned() + discount * (next - reward));
      weight *= discount;
      reward = next;
    }

    double value() {
      return value;
    }
  }
}
