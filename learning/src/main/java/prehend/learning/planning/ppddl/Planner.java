package prehend.learning.planning.ppddl;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.learning.planning.internal.Model;
import prehend.learning.planning.internal.Policy;
import prehend.learning.planning.internal.PradaPlanner;
import prehend.learning.planning.internal.Simulator;
import prehend.learning.planning.internal.Sst;
import prehend.learning.planning.internal.Tuning;
import prehend.learning.planning.internal.Uct;

/** The planners that can act in a PPDDL problem. */
public enum Planner {
  /** Values whole plans in a factored belief (Lang and Toussaint 2010). */
  PRADA,
  /** Upper confidence bounds on a tree of sampled episodes (Kocsis and Szepesvári 2006). */
  UCT,
  /** Sparse sampling trees (Kearns, Mansour and Ng 2002). */
  SST;

  /** The settings that it reads, and the limit on an episode's length. */
  public List<Setting<?>> settings() {
    List<Setting<?>> own =
        switch (this) {
          case PRADA -> Tuning.PRADA;
          case UCT -> Tuning.UCT;
          case SST -> Tuning.SST;
        };
    return Stream.concat(own.stream(), Stream.of(PpddlProblem.STEPS)).toList();
  }

  <S> Policy<S> policy(Model<S> model, Settings settings, RandomGenerator random) {
    Simulator<S> simulator = new Simulator<>(model, random);
    return switch (this) {
      case PRADA -> prada(new PradaPlanner<>(model, settings, random), simulator, model.hasGoal());
      case UCT -> new Uct<>(simulator, settings);
      case SST -> new Sst<>(simulator, settings);
    };
  }

  /** Where blind sampling sees no way to the goal it moves at random, as UCT and SST do. */
  private static <S> Policy<S> prada(
      PradaPlanner<S> prada, Simulator<S> simulator, boolean hasGoal) {
    return state -> {
      List<Integer> plan = prada.plan(state).actions();
      return plan.isEmpty() && hasGoal && !prada.isGuided()
          ? Arrays.stream(simulator.options(state)).findFirst()
          : plan.stream().mapToInt(Integer::intValue).findFirst();
    };
  }
}
