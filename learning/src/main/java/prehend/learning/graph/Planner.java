package prehend.learning.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Finds the move with the least expected time to the goal, by value iteration over the graph. */
final class Planner {
  /** What exploring takes, and what a recovery adds to a skill [s]. */
  private static final double EXPLORING_TIME = 2.5;

  private static final double RETREAT_TIME = 2;

  /** Until it is tried, a search is taken to end as its skill usually does, this many times. */
  private static final double SEARCH_PRIOR = 1;

  /** The cost of a state with no way on [s]. */
  private static final double HOPELESS = 1e4;

  private static final int MOST_SWEEPS = 2000;
  private static final double CONVERGED = 1e-3;

  private record Option(Move move, double time, Map<ContactState, Double> chances) {}

  private final ManipulationGraph graph;
  private final Experience experience;
  private final Map<ContactState, Double> timeToGoal = new TreeMap<>();

  Planner(ManipulationGraph graph, Experience experience) {
    this.graph = graph;
    this.experience = experience;
    Map<ContactState, List<Option>> options = new TreeMap<>();
    options.put(ContactState.START, options(ContactState.START));
    experience.outcomes(any -> true).keySet().forEach(state -> options.put(state, options(state)));
    options.keySet().removeIf(graph::isGoal);
    double change = HOPELESS;
    for (int sweep = 0; sweep < MOST_SWEEPS && change > CONVERGED; sweep++) {
      change = 0;
      for (var entry : options.entrySet()) {
        double least =
            entry.getValue().stream().mapToDouble(this::cost).reduce(HOPELESS, Math::min);
        change = Math.max(change, Math.abs(least - timeToGoal(entry.getKey())));
        timeToGoal.put(entry.getKey(), least);
      }
    }
  }

  /** [s] */
  double timeToGoal(ContactState state) {
    return timeToGoal.getOrDefault(state, 0.0);
  }

  List<Move> moves(ContactState state) {
    return options(state).stream().map(Option::move).toList();
  }

  Optional<Move> best(ContactState state) {
    return options(state).stream().min(Comparator.comparingDouble(this::cost)).map(Option::move);
  }

  private double cost(Option option) {
    double cost = option.time;
    for (var chance : option.chances.entrySet()) {
      cost += chance.getValue() * timeToGoal(chance.getKey());
    }
    return cost;
  }

  /**
   * The last skill is done only from a success mode, lest a goal be claimed with a step left out.
   */
  private List<Option> options(ContactState state) {
    SkillGraph skills = graph.skills();
    boolean onTrack = graph.isOnTrack(state);
    List<Option> options = new ArrayList<>();
    for (SkillGraph.Edge edge : skills.edgesFrom(state.skill())) {
      boolean proven =
          graph.rehearsals.stream()
              .anyMatch(run -> run.succeeded() && run.went(edge.from(), edge.to()));
      if (proven && (onTrack || !skills.isLast(edge.to()))) {
        addSkill(state, Move.perform(edge.to()), onTrack, options);
      }
    }
    if (!onTrack) {
      if (!skills.isLast(state.skill())) {
        addSkill(state, Move.search(state.skill()), true, options);
      }
      options.add(new Option(Move.BACK_OFF, RETREAT_TIME, Map.of(ContactState.START, 1.0)));
    }
    return options;
  }

  private void addSkill(ContactState state, Move move, boolean mayBeUntried, List<Option> options) {
    boolean searches = move.kind() == Move.Kind.SEARCH;
    Map<ContactState, Double> chances = experience.outcomes(state, move);
    if (searches || (chances.isEmpty() && mayBeUntried)) {
      Map<ContactState, Double> usual =
          experience.outcomes(seen -> seen.to().skill() == move.skill());
      double weight = SEARCH_PRIOR / Experience.total(usual);
      usual.forEach((to, count) -> chances.merge(to, weight * count, Double::sum));
    }
    if (!chances.isEmpty()) {
      double total = Experience.total(chances);
      chances.replaceAll((to, count) -> count / total);
      double time = graph.skills().goals.get(move.skill()).duration() + EXPLORING_TIME;
      options.add(new Option(move, time + (searches ? RETREAT_TIME : 0), chances));
    }
  }
}
