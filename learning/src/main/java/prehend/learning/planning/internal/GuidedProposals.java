package prehend.learning.planning.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import prehend.core.settings.Settings;

/** Proposes plans by search, and from what is left of the last plan. */
final class GuidedProposals<S> {
  private static final int HORIZON = 200;
  private static final int PATIENCE = 12;
  private static final int WIDENINGS = 3;
  private static final int WIDENING = 4;

  /** A search that has judged more states than this for each unit of width is not widened again. */
  private static final int VISITS_PER_WIDTH = 1000;

  private static final int FOLLOWED_WIDTH = 4;
  private static final int MOST_ARRIVALS = 4;
  private static final int DRAWN_SCENARIOS = 2;

  private final Model<S> model;
  private final RandomGenerator random;
  private final int width;
  private final int horizon;
  private boolean hasDeadEnds;

  /** Plans that reach the goal or, if there are none, ever more promising ones. */
  record Found(List<List<Integer>> plans, boolean arrive, boolean exhaustive) {}

  GuidedProposals(Model<S> model, Settings settings, RandomGenerator random) {
    this.model = model;
    this.random = random;
    this.width = settings.get(Tuning.WIDTH);
    this.horizon = settings.get(Tuning.HORIZON).orElse(HORIZON);
  }

  Found propose(S state, List<List<Integer>> earlier) {
    List<Route<S>> routes = new ArrayList<>();
    earlier.forEach(plan -> follow(state, plan).ifPresent(routes::add));
    // Only a cheaper plan may replace the last one, so replanning cannot go round in circles.
    double bound = routes.stream().mapToDouble(Route::cost).min().orElse(Double.POSITIVE_INFINITY);
    Beam<S> beam = search(state, Scenario.open(), 0, bound);
    for (int widening = 1;
        widening <= WIDENINGS && routes.isEmpty() && isWorthWidening(beam);
        widening++) {
      beam = search(state, Scenario.open(), widening, bound);
    }
    routes.addAll(beam.arrivals);
    if (routes.isEmpty()) {
      return new Found(beam.records.stream().map(Route::actions).toList(), false, !beam.wasCut());
    }
    routes.sort(Beam.byCost());
    // Adding 1 to a vast penalty changes nothing.
    double dearest = Math.max(routes.get(0).cost() + 1, Math.nextUp(routes.get(0).cost()));
    Set<List<Integer>> plans = new LinkedHashSet<>();
    routes.stream()
        .filter(route -> route.cost() < dearest)
        .limit(MOST_ARRIVALS)
        .forEach(route -> plans.add(route.actions()));
    if (hasDeadEnds) {
      earlier.stream().filter(plan -> follow(state, plan).isPresent()).forEach(plans::add);
      plans.addAll(precautions(state));
    }
    return new Found(List.copyOf(plans), true, false);
  }

  /** The best way in which a plan reaches the goal, if there is one. */
  Optional<Route<S>> follow(S state, List<Integer> plan) {
    return new Beam<>(model, Scenario.open(), FOLLOWED_WIDTH, Double.POSITIVE_INFINITY)
        .follow(state, plan);
  }

  /** Where bad luck can be final, the plan that hopes for the best needs rivals that do not. */
  private List<List<Integer>> precautions(S state) {
    List<List<Integer>> plans = new ArrayList<>();
    for (int i = 0; i <= DRAWN_SCENARIOS; i++) {
      Scenario scenario = i == 0 ? Scenario.eventful() : Scenario.drawn(random);
      search(state, scenario, i == 0 ? 1 : 0, Double.POSITIVE_INFINITY).arrivals.stream()
          .limit(MOST_ARRIVALS)
          .forEach(route -> plans.add(route.actions()));
    }
    return plans;
  }

  private boolean isWorthWidening(Beam<S> beam) {
    return model.hasGoal()
        && beam.arrivals.isEmpty()
        && beam.wasCut()
        && beam.visited() < VISITS_PER_WIDTH * width;
  }

  private Beam<S> search(S state, Scenario scenario, int widening, double bound) {
    Beam<S> beam = new Beam<>(model, scenario, width * (int) Math.pow(WIDENING, widening), bound);
    beam.search(state, horizon, PATIENCE * (widening + 1));
    hasDeadEnds |= beam.metDeadEnd();
    return beam;
  }
}
