package prehend.worlds.internal.blocks.program;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import prehend.learning.logic.Facts;
import prehend.learning.logic.State;
import prehend.learning.logic.Symbol;

/**
 * The reward that the planner climbs. A block earns 1 if it stands on nothing but blocks of its own
 * pile-to-be, and 2 if that stack is the tallest of its kind. Short of the goal some single move
 * always raises the sum, so a short horizon is enough for any number of blocks. One per thread.
 */
final class Tidiness implements ToDoubleFunction<Facts> {
  /** Between a misplaced block and one on the table: worth picking up, not worth keeping. */
  private static final double IN_HAND = 0.5;

  private final Symbol on;
  private final Symbol inHand;
  private final Symbol upright;
  private final int objectCount;
  private final int table;
  private final int[][] piles;
  private final boolean[] mayBeBase;
  private final double[] links;
  private double[] lengths;
  private double[] longer;

  /** A pile-to-be with a block that the hand cannot take must be built on that block. */
  Tidiness(State state, List<List<Block>> wantedPiles, Predicate<Block> takeable) {
    on = state.vocabulary().symbol("on");
    inHand = state.vocabulary().symbol("inhand");
    upright = state.vocabulary().symbol("upright");
    objectCount = state.objects().size();
    table = state.object(Table.NAME);
    piles =
        wantedPiles.stream()
            .map(pile -> pile.stream().mapToInt(block -> state.object(block.name())).toArray())
            .toArray(int[][]::new);
    mayBeBase = new boolean[objectCount];
    for (List<Block> pile : wantedPiles) {
      boolean anyWillDo = pile.stream().allMatch(takeable);
      pile.forEach(
          block -> mayBeBase[state.object(block.name())] = anyWillDo || !takeable.test(block));
    }
    links = new double[objectCount * objectCount];
    lengths = new double[objectCount];
    longer = new double[objectCount];
  }

  @Override
  public double applyAsDouble(Facts facts) {
    double reward = 0;
    for (int[] pile : piles) {
      measureStacks(facts, pile);
      double tallest = 0;
      for (int i = 0; i < pile.length; i++) {
        double stack = standsOn(facts, pile[i], table) * lengths[i];
        tallest = mayBeBase[pile[i]] ? Math.max(tallest, stack) : tallest;
        reward += stack + IN_HAND * facts.expectedAt(inHand, pile[i]);
      }
      reward += tallest;
    }
    return reward;
  }

  /** Whether every block earns 2, as it does at the goal and nowhere else. */
  boolean isFull(State state) {
    int grounded = 0;
    for (int object = 0; object < objectCount; object++) {
      grounded += state.valueAt(on, object * objectCount + table);
    }
    // A search asks this of every state, and counting the piles settles nearly all of them.
    return grounded <= piles.length && applyAsDouble(state) >= 2 * (objectCount - 1);
  }

  /** Leaves in {@code lengths} the expected number of these blocks from each one upwards. */
  private void measureStacks(Facts facts, int[] pile) {
    int size = pile.length;
    for (int lower = 0; lower < size; lower++) {
      for (int upper = 0; upper < size; upper++) {
        links[lower * size + upper] = standsOn(facts, pile[upper], pile[lower]);
      }
    }
    Arrays.fill(lengths, 1);
    for (int level = 1; level < size; level++) {
      for (int lower = 0; lower < size; lower++) {
        longer[lower] = 1;
        for (int upper = 0; upper < size; upper++) {
          longer[lower] += links[lower * size + upper] * lengths[upper];
        }
      }
      double[] spare = lengths;
      lengths = longer;
      longer = spare;
      if (Arrays.equals(lengths, 0, size, longer, 0, size)) {
        return;
      }
    }
  }

  private double standsOn(Facts facts, int upper, int lower) {
    double rests = facts.expectedAt(on, upper * objectCount + lower);
    return rests == 0 ? 0 : rests * facts.expectedAt(upright, upper);
  }
}
