package prehend.learning.planning.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A beam search over sure states, which proposes plans for PRADA to judge. It never returns to a
 * state, so no action undoes another.
 */
final class Beam<S> {
  /** A unit of risk outweighs so many standard deviations of promise within a layer. */
  private static final double RISK_WEIGHT = 2;

  /** Up to so many new successors a state, the beam has its full width. */
  private static final double FULL_BRANCHING = 3;

  /** The least share of its width that the beam keeps. */
  private static final double NARROWEST = 0.125;

  private static final double TIE = 1e-9;

  /** The routes that reach the goal. */
  final List<Route<S>> arrivals = new ArrayList<>();

  /** The routes that were more promising than every shorter one. */
  final List<Route<S>> records = new ArrayList<>();

  private final Model<S> model;
  private final Scenario scenario;
  private final int width;
  private final Map<S, Route<S>> cheapest = new HashMap<>();
  private double bound;
  private int visited;
  private boolean cut;
  private boolean metDeadEnd;

  /** Looks only for routes that cost less than the bound. */
  Beam(Model<S> model, Scenario scenario, int width, double bound) {
    this.model = model;
    this.scenario = scenario;
    this.width = width;
    this.bound = bound - TIE;
  }

  /** Searches until the horizon, or until {@code patience} layers have brought no record. */
  void search(S start, int horizon, int patience) {
    Route<S> record = Route.at(start, model);
    cheapest.put(start, record);
    List<Route<S>> layer = List.of(record);
    for (int depth = 0, idle = 0; depth < horizon && idle < patience && !layer.isEmpty(); depth++) {
      Map<S, Route<S>> next = new LinkedHashMap<>();
      for (Route<S> route : layer) {
        boolean stuck = true;
        for (int action = 0; action < model.actionCount(); action++) {
          stuck &= !extend(route, action, next);
        }
        metDeadEnd |= stuck;
      }
      layer = select(next.values(), narrowed((double) next.size() / layer.size()));
      idle++;
      if (!layer.isEmpty() && layer.get(0).promise() > record.promise() + TIE) {
        record = layer.get(0);
        records.add(record);
        idle = 0;
      }
    }
    cut |= !layer.isEmpty();
  }

  /** The cheapest way in which these actions reach the goal; one that does not apply is skipped. */
  Optional<Route<S>> follow(S start, List<Integer> actions) {
    List<Route<S>> layer = List.of(Route.at(start, model));
    for (int action : actions) {
      Map<S, Route<S>> next = new LinkedHashMap<>();
      cheapest.clear();
      for (Route<S> route : layer) {
        if (!extend(route, action, next)) {
          scenario.start();
          next.putIfAbsent(route.end(), route.then(action, route.end(), scenario, route.promise()));
        }
      }
      layer = next.values().stream().sorted(byCost()).limit(width).toList();
    }
    return arrivals.stream().min(byCost());
  }

  /** Whether routes were left unexplored, so that a wider beam might do better. */
  boolean wasCut() {
    return cut;
  }

  /** The number of states that it has judged. */
  int visited() {
    return visited;
  }

  boolean metDeadEnd() {
    return metDeadEnd;
  }

  static <S> Comparator<Route<S>> byCost() {
    return Comparator.comparingDouble(Route::cost);
  }

  /** Adds each way in which an action may turn out; false if it does not apply. */
  private boolean extend(Route<S> route, int action, Map<S, Route<S>> next) {
    scenario.start();
    do {
      S state = model.apply(route.end(), action, scenario);
      if (state == null) {
        return false;
      }
      if (scenario.probability() > 0) {
        visit(route, action, state, next);
      }
    } while (scenario.advance());
    return true;
  }

  private void visit(Route<S> route, int action, S state, Map<S, Route<S>> next) {
    double cost = route.costAfter(scenario);
    if (cost >= bound) {
      return;
    }
    Route<S> known = cheapest.get(state);
    if (known != null && known.cost() <= cost + TIE) {
      return;
    }
    visited++;
    double promise = known == null ? model.promise(state) : known.promise();
    Route<S> longer = route.then(action, state, scenario, promise);
    if (model.isGoal(state)) {
      arrivals.add(longer);
      bound = Math.min(bound, cost + 1 - TIE);
    } else if (promise > Double.NEGATIVE_INFINITY) {
      next.merge(state, longer, (old, added) -> added.cost() < old.cost() ? added : old);
    } else {
      metDeadEnd = true;
    }
  }

  /**
   * Narrows the beam where states have many successors, so that every layer costs about the same.
   */
  private int narrowed(double branching) {
    return (int) Math.ceil(width * Math.max(NARROWEST, Math.min(1, FULL_BRANCHING / branching)));
  }

  /** Promise has no fixed scale, so it is measured against its spread in the layer. */
  private List<Route<S>> select(Collection<Route<S>> routes, int most) {
    double mean = routes.stream().mapToDouble(Route::promise).average().orElse(0);
    double variance =
        routes.stream().mapToDouble(r -> r.promise() - mean).map(d -> d * d).average().orElse(0);
    double riskPrice = RISK_WEIGHT * Math.max(Math.sqrt(variance), TIE);
    List<Route<S>> open = new ArrayList<>(routes);
    open.removeIf(route -> route.cost() + 1 >= bound);
    open.sort(Comparator.comparingDouble(r -> riskPrice * r.risk() - (r.promise() - mean)));
    cut |= open.size() > most;
    List<Route<S>> kept = open.subList(0, Math.min(most, open.size()));
    kept.forEach(route -> cheapest.put(route.end(), route));
    return kept;
  }
}
