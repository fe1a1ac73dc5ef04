package prehend.worlds;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import prehend.core.Extension;
import prehend.learning.logic.State;
import prehend.learning.logic.Symbol;
import prehend.learning.logic.Vocabulary;
import prehend.learning.planning.Goal;
import prehend.sim.Body;
import prehend.sim.Simulation;
import prehend.worlds.internal.PeakForce;

/**
 * Sees success where a formula holds once the scene has come to rest. Its {@code peakForce} is the
 * largest net force of the surroundings on the robot.
 */
public final class GoalReferee implements Referee {
  /** In this time what was let go has landed [s]. */
  private static final double SETTLING = 0.5;

  private final Simulation simulation;
  private final String formula;
  private final List<ScenePredicate> predicates = Extension.all(ScenePredicate.class);
  private final State nothing;
  private final Goal goal;
  private final Map<Goal, String> reasons = new LinkedHashMap<>();
  private final PeakForce peakForce;

  /**
   * Starts to watch a simulation.
   *
   * @param formula over the scene's objects and any {@link ScenePredicate}, in the language of
   *     docs/rules.md, such as {@code on(cube, plate), upright(cube)}
   */
  public GoalReferee(Simulation simulation, String formula) {
    this.simulation = simulation;
    this.formula = formula.strip();
    Vocabulary vocabulary =
        Vocabulary.parse(
            predicates.stream().map(GoalReferee::declaration).collect(Collectors.joining("\n")));
    nothing =
        State.builder(vocabulary, simulation.objects().stream().map(Body::name).toList()).build();
    goal = Goal.parse(nothing, formula);
    peakForce = new PeakForce(simulation);
  }

  /**
   * Gives a sentence as the verdict's reason if a formula holds and no earlier one does; returns
   * this.
   */
  public GoalReferee saying(String sentence, String condition) {
    reasons.put(Goal.parse(nothing, condition), sentence);
    return this;
  }

  @Override
  public Verdict judge() {
    simulation.advance(SETTLING);
    State state = trueState(predicates);
    boolean success = goal.isAchieved(state);
    String reason =
        reasons.entrySet().stream()
            .filter(entry -> entry.getKey().isAchieved(state))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElseGet(() -> success ? formula : "wanted " + formula + ", but found " + found());
    return new Verdict(success, reason, Map.of("peakForce", peakForce.value()));
  }

  /** What holds of the predicates that the goal names. */
  private State found() {
    List<String> words = List.of(formula.split("\\W+"));
    return trueState(
        predicates.stream()
            .filter(predicate -> words.stream().anyMatch(predicate.name()::equalsIgnoreCase))
            .toList());
  }

  private State trueState(List<ScenePredicate> wanted) {
    List<Body> bodies = simulation.objects();
    State.Builder state = nothing.toBuilder();
    for (ScenePredicate predicate : wanted) {
      Symbol symbol = nothing.vocabulary().symbol(predicate.name());
      int[] indices = new int[symbol.arity()];
      for (int cell = 0; cell < symbol.cells(bodies.size()); cell++) {
        symbol.arguments(bodies.size(), cell, indices);
        List<Body> objects = Arrays.stream(indices).mapToObj(bodies::get).toList();
        if (predicate.holds(objects)) {
          state.set(symbol.name(), objects.stream().map(Body::name).toArray(String[]::new));
        }
      }
    }
    return state.build();
  }

  private static String declaration(ScenePredicate predicate) {
    return IntStream.range(0, predicate.arity())
        .mapToObj(place -> "X" + place)
        .collect(Collectors.joining(", ", "predicate " + predicate.name() + "(", ")"));
  }
}
