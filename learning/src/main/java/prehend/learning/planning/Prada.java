package prehend.learning.planning;

import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import prehend.core.Seeds;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.learning.logic.Action;
import prehend.learning.logic.State;
import prehend.learning.planning.internal.PradaPlanner;
import prehend.learning.planning.internal.Proposal;
import prehend.learning.planning.internal.Tuning;
import prehend.learning.rules.RuleSet;

/**
 * Plans with NID rules. Keep one for a whole task, on one thread: it builds on its last plan. The
 * same seed and states give the same plans.
 */
public final class Prada {
  /** The settings that the planner reads. */
  public static final List<Setting<?>> SETTINGS = Tuning.PRADA;

  private final RuleSet rules;
  private final Goal goal;
  private final Settings settings;
  private final RandomGenerator random;
  private @Nullable Grounding grounding;

  private record Grounding(List<String> objects, RuleModel model, PradaPlanner<State> planner) {}

  /** Takes any of {@link #SETTINGS}; all its randomness comes from the seed. */
  public Prada(RuleSet rules, Goal goal, Settings settings, long seed) {
    this.rules = rules;
    this.goal = goal;
    this.settings = settings;
    this.random = Seeds.stream(seed, "prada");
  }

  /** The best plan found from a state, which must use the rules' vocabulary. */
  public Plan plan(State state) {
    rules.requireVocabularyOf(state);
    if (grounding == null || !grounding.objects().equals(state.objects())) {
      RuleModel model = new RuleModel(rules, goal, state.objects());
      grounding =
          new Grounding(state.objects(), model, new PradaPlanner<>(model, settings, random));
    }
    Proposal best = grounding.planner().plan(state);
    List<Action> actions = best.actions().stream().map(grounding.model()::action).toList();
    return new Plan(actions, best.arrives(), best.value());
  }
}
