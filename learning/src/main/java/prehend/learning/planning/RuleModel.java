package prehend.learning.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import prehend.learning.logic.Action;
import prehend.learning.logic.State;
import prehend.learning.logic.Symbol;
import prehend.learning.logic.Term;
import prehend.learning.planning.internal.Chance;
import prehend.learning.planning.internal.Choice;
import prehend.learning.planning.internal.Model;
import prehend.learning.rules.Rule;
import prehend.learning.rules.RuleSet;

/** Rules and a goal as a planning problem. Rules are matched as needed, never all grounded. */
final class RuleModel implements Model<State> {
  final RuleSet rules;
  final Goal goal;

  private final List<String> objects;
  private final List<Term> actions = new ArrayList<>();
  private final List<Choice> choices;
  private final int[] binding = RuleSet.newBinding();

  // A search asks for each outcome of an action in turn, so the last match is kept.
  private @Nullable State matchedState;
  private int matchedAction;
  private int matchedRule;

  RuleModel(RuleSet rules, Goal goal, List<String> objects) {
    this.rules = rules;
    this.goal = goal;
    this.objects = objects;
    this.choices = rules.rules().stream().map(RuleModel::choice).toList();
    for (Symbol action : rules.vocabulary().symbols(Symbol.Kind.ACTION)) {
      int[] arguments = new int[action.arity()];
      for (int cell = 0; cell < action.cells(objects.size()); cell++) {
        action.arguments(objects.size(), cell, arguments);
        actions.add(new Term(action, arguments));
      }
    }
  }

  Action action(int index) {
    Term term = actions.get(index);
    IntStream positions = IntStream.range(0, term.symbol().arity());
    return new Action(
        term.symbol().name(), positions.map(term::variable).mapToObj(objects::get).toList());
  }

  /** An action's symbol; its objects overwrite the start of {@code arguments}. */
  Symbol bind(int action, int[] arguments) {
    Term term = actions.get(action);
    for (int position = 0; position < term.symbol().arity(); position++) {
      arguments[position] = term.variable(position);
    }
    return term.symbol();
  }

  @Override
  public int actionCount() {
    return actions.size();
  }

  @Override
  public @Nullable State apply(State state, int action, Chance chance) {
    if (action != matchedAction || !state.equals(matchedState)) {
      matchedRule = rules.coveringRule(state, bind(action, binding), binding);
      matchedState = state;
      matchedAction = action;
    }
    if (matchedRule < 0) {
      return null;
    }
    List<Rule.Outcome> outcomes = rules.rules().get(matchedRule).outcomes();
    int branch = chance.choose(choices.get(matchedRule));
    return branch == outcomes.size() || outcomes.get(branch).changes().isEmpty()
        ? state
        : state.with(outcomes.get(branch).changes(), binding);
  }

  @Override
  public boolean hasGoal() {
    return goal.canBeAchieved();
  }

  @Override
  public boolean isGoal(State state) {
    return goal.isAchieved(state);
  }

  @Override
  public double reward(State state) {
    return goal.reward(state);
  }

  @Override
  public double promise(State state) {
    return goal.promise(state);
  }

  @Override
  public boolean isGuided() {
    return true;
  }

  @Override
  public RuleBelief belief(State state) {
    return new RuleBelief(this, new Marginals(state));
  }

  private static Choice choice(Rule rule) {
    List<Rule.Outcome> outcomes = rule.outcomes();
    int noise = outcomes.size();
    double[] probabilities = new double[noise + 1];
    Arrays.setAll(probabilities, i -> i == noise ? rule.noise() : outcomes.get(i).probability());
    return new Choice(probabilities, i -> i < noise && !outcomes.get(i).changes().isEmpty(), noise);
  }
}
