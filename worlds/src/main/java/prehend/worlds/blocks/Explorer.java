package prehend.worlds.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import prehend.core.Progress;
import prehend.core.Seeds;
import prehend.learning.logic.Action;
import prehend.learning.logic.Transition;
import prehend.worlds.blocks.program.Arrangement;
import prehend.worlds.blocks.program.Block;
import prehend.worlds.blocks.program.Objective;
import prehend.worlds.blocks.program.Symbols;

/** Gathers experience in short episodes, each with its own seed, scene and free hand. */
final class Explorer {
  private static final int EPISODE_ACTIONS = 20;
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

  /** The first so many transitions of episodes 0, 1, 2 and so on. */
  List<Transition> collect(int count, int threads, Progress progress) {
    List<Transition> all = new ArrayList<>();
    ForkJoinPool pool =
        new ForkJoinPool(Math.min(threads, Runtime.getRuntime().availableProcessors()));
    try {
      long started = 0;
      while (all.size() < count) {
        // Episodes may end early but never run long, so none of these is wasted.
        long needed = 1L + (count - all.size() - 1) / EPISODE_ACTIONS;
        List<ForkJoinTask<List<Transition>>> episodes =
            LongStream.range(started, started + needed)
                .mapToObj(number -> pool.submit(() -> episode(number)))
                .toList();
        started += needed;
        for (ForkJoinTask<List<Transition>> episode : episodes) {
          all.addAll(episode.join());
          progress.report(Math.min(all.size(), count), count);
        }
      }
    } finally {
      pool.shutdownNow();
    }
    return List.copyOf(all.subList(0, count));
  }

  /** Ends early when a block falls over or leaves the table, since no action undoes that. */
  private List<Transition> episode(long number) {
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
    List<Block> blocks = new ArrayList<>(catalogue);
    int count = random.nextInt(FEWEST_BLOCKS, MOST_BLOCKS + 1);
    while (blocks.size() > count) {
      blocks.remove(random.nextInt(blocks.size()));
    }
    return blocks;
  }
}
