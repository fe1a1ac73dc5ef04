package example.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import prehend.core.Progress;
import prehend.core.Seeds;
import prehend.core.settings.Settings;
import prehend.learning.logic.Action;
import prehend.learning.logic.State;
import prehend.learning.logic.Transition;
import prehend.learning.logic.Vocabulary;
import prehend.learning.planning.Goal;
import prehend.learning.planning.Plan;
import prehend.learning.planning.Prada;
import prehend.learning.rules.RuleLearner;
import prehend.learning.rules.RuleSet;

/** Learns rules from random play with a clumsy hand, and lets PRADA plan with them. */
public final class RulesAndPlanning {
  private static final String DECLARATIONS =
      """
      predicate on(X, Y)
      predicate table(X)
      predicate inhand(X)
      derived clear(X) = not inhand(X) and not exists Y: on(Y, X)
      derived inhandNil() = not exists X: inhand(X)
      action grab(X)
      action puton(X)
      """;

  public static void main(String[] args) {
    long seed = 0;
    Vocabulary words = Vocabulary.parse(DECLARATIONS);
    State state =
        State.builder(words, List.of("t", "a", "b"))
            .set("table", "t")
            .set("on", "a", "t")
            .set("on", "b", "a")
            .build();
    List<Transition> transitions = play(state, Seeds.stream(seed, "play"));

    RuleSet rules = RuleLearner.learn(transitions, Settings.DEFAULTS, Progress.NONE);
    Map<State, Double> successors = rules.predict(state, Action.of("grab", "b"));
    successors.forEach((next, chance) -> Print.line("%.1f: %s", chance, next));

    Prada prada =
        new Prada(rules, Goal.parse(state, "on(a, b), clear(a)"), Settings.DEFAULTS, seed);
    Plan plan = prada.plan(state);
    Print.line("plan: %s", plan.actions());
  }

  private static List<Transition> play(State start, RandomGenerator random) {
    List<Transition> transitions = new ArrayList<>();
    for (State now = start; transitions.size() < 400; ) {
      String target = now.objects().get(random.nextInt(now.objects().size()));
      Action action = Action.of(random.nextBoolean() ? "grab" : "puton", target);
      boolean slips = action.name().equals("grab") && random.nextDouble() < 0.2;
      State next = slips ? now : after(now, action.name(), target);
      transitions.add(new Transition(now, action, next));
      now = next;
    }
    return transitions;
  }

  /** The true effects, which the learner is not told. */
  private static State after(State now, String action, String target) {
    State.Builder next = now.toBuilder();
    boolean table = now.holds("table", target);
    boolean clear = now.holds("clear", target);
    for (String other : now.objects()) {
      if (action.equals("grab") && !table && clear && now.holds("inhandNil")) {
        next.set("inhand", target).unset("on", target, other);
      } else if (action.equals("puton") && (table || clear) && now.holds("inhand", other)) {
        next.set("on", other, target).unset("inhand", other);
      }
    }
    return next.build();
  }
}
