package prehend.learning.planning.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Chance as a search imagines it. An open scenario offers every way that an action can turn out,
 * one after the other; a fixed one lets each choice always fall the same way.
 */
final class Scenario implements Chance {
  /** Bounds the ways tried for one action, and so also the choices that can vary. */
  private static final int MOST_WAYS = 32;

  private final @Nullable Function<Choice, Integer> fixed;
  private final int[] branches = new int[MOST_WAYS];
  private final int[] limits = new int[MOST_WAYS];
  private int depth;
  private int ways;
  private double probability;
  private double earned;

  private Scenario(@Nullable Function<Choice, Integer> fixed) {
    this.fixed = fixed;
  }

  static Scenario open() {
    return new Scenario(null);
  }

  /** Whatever can happen does: every tyre goes flat. Its plans carry their own precautions. */
  static Scenario eventful() {
    return new Scenario(Choice::eventful);
  }

  /** Each choice is drawn once and then kept. */
  static Scenario drawn(RandomGenerator random) {
    Map<Choice, Integer> drawn = new HashMap<>();
    return new Scenario(choice -> drawn.computeIfAbsent(choice, first -> first.draw(random)));
  }

  /** Prepares the first way of an action. */
  void start() {
    Arrays.fill(branches, 0, depth, 0);
    ways = 0;
    rewind();
  }

  /** Prepares the next way, as an odometer does; false if there is none. */
  boolean advance() {
    while (depth > 0 && ++branches[depth - 1] == limits[depth - 1]) {
      branches[--depth] = 0;
    }
    if (depth == 0 || ++ways == MOST_WAYS) {
      return false;
    }
    rewind();
    return true;
  }

  /** The probability of the way just taken; 0 for noise, on which no plan can build. */
  double probability() {
    return probability;
  }

  double earned() {
    return earned;
  }

  @Override
  public int choose(Choice choice) {
    int branch = choice.eventful();
    if (fixed != null) {
      branch = fixed.apply(choice);
    } else if (depth < MOST_WAYS) {
      limits[depth] = choice.branches();
      branch = branches[depth++];
      probability *= choice.probability(branch);
    }
    probability = choice.isNoise(branch) ? 0 : probability;
    return branch;
  }

  @Override
  public void earn(double reward) {
    earned += reward;
  }

  private void rewind() {
    depth = 0;
    probability = 1;
    earned = 0;
  }
}
