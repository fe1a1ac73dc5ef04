package prehend.worlds.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import prehend.core.Seeds;
import prehend.learning.logic.Action;
import prehend.learning.logic.Transition;
import prehend.worlds.internal.Draws;
import prehend.worlds.internal.blocks.program.Arrangement;
import prehend.worlds.internal.blocks.program.Block;
import prehend.worlds.internal.blocks.program.Objective;
import prehend.worlds.internal.blocks.program.Symbols;

/** Gathers experience in short episodes, each with its own seed, scene and free hand. */
final class Explorer {
  static final int EPISODE_ACTIONS = 20;

  private static final int FEWEST_BLOCKS = 4;
  private static final int MOST_BLOCKS = 6;

  private final List<Block> catalogue;
  private final Objective objective;
  private final long seed;

  Explorer(List<Block> catalogue, Objective objective, long seed) {
    this.catalogue = catalogue;
    this.objective = objective;
    this.seed = seed;
  }

  /** Ends early when a block falls over or leaves the table, since no action undoes that. */
  List<Transition> episode(int number) {
    long episodeSeed = Seeds.derive(seed, "episode " + number);
    RandomGenerator random = Seeds.stream(episodeSeed, "actions");
    List<Transition> transitions = new ArrayList<>();
    FreeHand hand =
        new FreeHand(Layouts.unsolved(someBlocks(random), objective, random), episodeSeed);
    Arrangement before = hand.sense();
    while (transitions.size() < EPISODE_ACTIONS
        && before.fallen().isEmpty()
        && before.strays().isEmpty()) {
      Action action = Whims.choose(before, random);
      hand.perform(Symbols.motion(action, before));
      Arrangement after = hand.sense();
      transitions.add(new Transition(Symbols.describe(before), action, Symbols.describe(after)));
      before = after;
    }
    return transitions;
  }

  private List<Block> someBlocks(RandomGenerator random) {
    return Draws.some(catalogue, random.nextInt(FEWEST_BLOCKS, MOST_BLOCKS + 1), random);
  }
}
