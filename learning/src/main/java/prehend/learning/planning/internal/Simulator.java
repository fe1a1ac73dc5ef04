package prehend.learning.planning.internal;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Draws what actions do, for the planners that sample states and for running episodes. */
public final class Simulator<S> {
  final Model<S> model;
  final RandomGenerator random;

  private final Dice dice;
  private final Memo<S, int[]> applicable;

  /** Where an action led, and what it paid on the way. */
  public record Step<S>(S state, double earned) {}

  public Simulator(Model<S> model, RandomGenerator random) {
    this.model = model;
    this.random = random;
    this.dice = new Dice(random);
    Scenario any = Scenario.eventful();
    this.applicable =
        new Memo<>(
            state ->
                IntStream.range(0, model.actionCount())
                    .filter(action -> model.apply(state, action, any) != null)
                    .toArray());
  }

  /** An action that does not apply changes nothing. */
  public Step<S> step(S state, int action) {
    S next = model.apply(state, action, dice);
    return new Step<>(next == null ? state : next, dice.collect());
  }

  /** The actions that apply, in random order, so that ties fall at random; none at the goal. */
  public int[] options(S state) {
    int[] options = model.isGoal(state) ? new int[0] : applicable.apply(state).clone();
    for (int i = options.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int moved = options[i];
      options[i] = options[other];
      options[other] = moved;
    }
    return options;
  }

  /** The value of a step, given the value of where it led. It is the measure that PRADA uses. */
  double backUp(S from, Step<S> step, double valueAfter, double discount) {
    return (1 - discount) * model.reward(from) + step.earned() + discount * valueAfter;
  }
}
