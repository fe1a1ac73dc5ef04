package prehend.worlds.internal.blocks.program;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import prehend.learning.logic.Action;
import prehend.learning.logic.Facts;
import prehend.learning.logic.State;
import prehend.learning.rules.RuleSet;

/**
 * A way round what the rules cannot know: a table without room, a block too wide for the hand, or
 * an action that keeps failing. The planner would propose the same again, so one greedy move
 * changes the scene first.
 */
final class Detours {
  /** How often one action is tried from one state. */
  private static final int MOST_TRIES = 2;

  private final RuleSet rules;
  private final ToDoubleFunction<Facts> reward;
  private final Predicate<Block> takeable;
  private final Map<Try, Integer> tries = new HashMap<>();
  private final Set<State> visited = new HashSet<>();

  Detours(RuleSet rules, ToDoubleFunction<Facts> reward, Predicate<Block> takeable) {
    this.takeable = takeable;
    this.rules = rules;
    this.reward = reward;
  }

  /** The plan if its first move can be made, or else the best other action, or else nothing. */
  List<Action> vet(List<Action> plan, State state, Arrangement scene) {
    visited.add(state);
    List<Action> chosen =
        plan.isEmpty() || (isOpen(plan.get(0), state, scene) && !leadsToFullTable(plan, scene))
            ? plan
            : detour(state, scene).stream().toList();
    if (!chosen.isEmpty()) {
      tries.merge(new Try(state, chosen.get(0)), 1, Integer::sum);
    }
    return chosen;
  }

  private boolean isOpen(Action action, State state, Arrangement scene) {
    Motion motion = Symbols.motion(action, scene);
    return tries.getOrDefault(new Try(state, action), 0) < MOST_TRIES
        && !(motion instanceof Motion.Refused)
        && !(motion instanceof Motion.Take take && !takeable.test(take.block().block()));
  }

  private static boolean leadsToFullTable(List<Action> plan, Arrangement scene) {
    return plan.indexOf(Symbols.putOn(Table.NAME)) == 1
        && Table.freeSpot(scene.loose(), Table.WORLD_FROM_SLAB.position()).isEmpty();
  }

  private Optional<Action> detour(State state, Arrangement scene) {
    return Symbols.actions(scene).stream()
        .filter(action -> isOpen(action, state, scene))
        .filter(action -> !likeliest(state, action).equals(state))
        .max(Comparator.comparingDouble(action -> promise(likeliest(state, action), scene)));
  }

  /**
   * The reward once the hand is empty again, without the table's help and in a state that is new.
   */
  private double promise(State next, Arrangement scene) {
    Stream<State> ends =
        scene.held().isPresent()
            ? Stream.of(next)
            : scene.blocks().stream()
                .map(block -> likeliest(next, Symbols.putOn(block.name())))
                .filter(end -> !end.equals(next));
    return ends.filter(end -> !visited.contains(end))
        .mapToDouble(reward)
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private State likeliest(State state, Action action) {
    return rules.predict(state, action).entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(state);
  }

  private record Try(State state, Action action) {}
}
