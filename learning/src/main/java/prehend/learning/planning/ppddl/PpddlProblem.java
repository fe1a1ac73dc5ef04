package prehend.learning.planning.ppddl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import prehend.core.Seeds;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.learning.logic.Action;
import prehend.learning.planning.internal.Dice;
import prehend.learning.planning.internal.Policy;
import prehend.learning.planning.internal.Simulator;

/** A PPDDL problem, read and grounded, in which planners can act. One thread uses it at a time. */
public final class PpddlProblem {
  static final Setting<Integer> STEPS =
      Setting.integer("steps", 200, 1, 1_000_000, "the most actions in an episode");

  private static final double NANOS_PER_MILLI = 1e6;

  final GroundProblem ground;
  final PpddlModel model;

  private final String name;

  private PpddlProblem(Definitions definitions) {
    this.name = Definitions.name(definitions.problem());
    this.ground = new Grounder(definitions).ground();
    this.model = new PpddlModel(ground);
  }

  /** Takes the domain from the first file and the problem from the second; they may be the same. */
  public static PpddlProblem read(Path domain, Path problem) {
    return new PpddlProblem(Definitions.read(domain, problem));
  }

  /** As in {@code (define (problem NAME))}, in lower case. */
  public String name() {
    return name;
  }

  /** Whether it has a goal, as opposed to rewards alone. */
  public boolean hasGoal() {
    return model.hasGoal();
  }

  /**
   * Plans and acts until the goal, a dead end or the limit on steps, with any of {@link
   * Planner#settings}.
   */
  public Episode run(Planner planner, Settings settings, long seed) {
    RandomGenerator luck = Seeds.stream(seed, "outcomes");
    Simulator<BitSet> world = new Simulator<>(model, luck);
    Policy<BitSet> policy = planner.policy(model, settings, Seeds.stream(seed, "planner"));
    BitSet state = ground.apply(ground.start(), ground.initial(), new Dice(luck));
    List<Action> actions = new ArrayList<>();
    List<Double> millis = new ArrayList<>();
    double reward = 0;
    int steps = settings.get(STEPS);
    while (actions.size() < steps
        && !model.isGoal(state)
        && Double.isFinite(model.promise(state))) {
      long start = System.nanoTime();
      OptionalInt action = policy.decide(state);
      millis.add((System.nanoTime() - start) / NANOS_PER_MILLI);
      if (action.isEmpty()) {
        break;
      }
      Simulator.Step<BitSet> step = world.step(state, action.getAsInt());
      actions.add(ground.operators().get(action.getAsInt()).action());
      reward += step.earned() * model.unit;
      state = step.state();
    }
    boolean reached = model.isGoal(state);
    return new Episode(reached, actions, reward + (reached ? ground.goalReward() : 0), millis);
  }
}
