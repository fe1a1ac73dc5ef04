package prehend.learning.planning.ppddl;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import prehend.learning.planning.internal.Belief;
import prehend.learning.planning.internal.Chance;
import prehend.learning.planning.internal.Choice;
import prehend.learning.planning.internal.Memo;
import prehend.learning.planning.internal.Model;

/** A ground problem as the planners see it. Rewards are in units of the goal's reward. */
final class PpddlModel implements Model<BitSet> {
  /** What the goal is worth to a planner: its reward, or 1 if that would not attract. */
  final double unit;

  private final GroundProblem problem;
  private final Condition goal;
  private final Memo<BitSet, Double> distance;

  /** By action: the facts that it may change. */
  private final int[][] touched;

  PpddlModel(GroundProblem problem) {
    this.problem = problem;
    this.unit = problem.goalReward() > 0 ? problem.goalReward() : 1;
    this.goal = Objects.requireNonNullElse(problem.goal(), Condition.FALSE);
    Relaxation relaxation = new Relaxation(problem);
    this.distance = new Memo<>(state -> relaxation.cost(state, goal));
    this.touched = new int[actionCount()][];
    for (int action = 0; action < touched.length; action++) {
      Set<Integer> facts = new TreeSet<>();
      body(action).forEachChange(List.of(), 1, change -> facts.add(change.fact()));
      touched[action] = facts.stream().mapToInt(Integer::intValue).toArray();
    }
  }

  @Override
  public int actionCount() {
    return problem.operators().size();
  }

  @Override
  public @Nullable BitSet apply(BitSet state, int action, Chance chance) {
    Effect.When body = body(action);
    return body.condition().holds(state)
        ? problem.apply(body.effect(), state, new Rescaled(chance, unit))
        : null;
  }

  @Override
  public boolean hasGoal() {
    return problem.goal() != null;
  }

  @Override
  public boolean isGoal(BitSet state) {
    return goal.holds(state);
  }

  @Override
  public double reward(BitSet state) {
    return isGoal(state) ? 1 : 0;
  }

  @Override
  public double promise(BitSet state) {
    return hasGoal() ? -distance.apply(state) : 0;
  }

  @Override
  public boolean isGuided() {
    return hasGoal();
  }

  @Override
  public Belief belief(BitSet state) {
    double[] marginals = new double[problem.facts()];
    state.stream().forEach(fact -> marginals[fact] = 1);
    return new Frontier(marginals, 0);
  }

  private Effect.When body(int action) {
    return problem.operators().get(action).body();
  }

  private record Rescaled(Chance chance, double unit) implements Chance {
    @Override
    public int choose(Choice choice) {
      return chance.choose(choice);
    }

    @Override
    public void earn(double reward) {
      chance.earn(reward / unit);
    }
  }

  private final class Frontier implements Belief {
    private final double[] marginals;
    private final double earned;

    Frontier(double[] marginals, double earned) {
      this.marginals = marginals;
      this.earned = earned;
    }

    @Override
    public double coverage(int action) {
      return body(action).condition().probability(marginals);
    }

    /** Each fact is followed once as if false and once as if true, for the action may read it. */
    @Override
    public Belief after(int action) {
      Effect effect = body(action);
      double[] given = marginals.clone();
      double[] next = marginals.clone();
      for (int fact : touched[action]) {
        given[fact] = 0;
        double gained = effect.touches(fact, false, given);
        given[fact] = 1;
        double lost = effect.touches(fact, true, given) - effect.touches(fact, false, given);
        given[fact] = marginals[fact];
        next[fact] += (1 - marginals[fact]) * gained - marginals[fact] * lost;
      }
      problem.axioms().derive(next);
      return new Frontier(next, effect.expectedReward(marginals) / unit);
    }

    @Override
    public double reward() {
      return goal.probability(marginals);
    }

    @Override
    public double earned() {
      return earned;
    }
  }
}
