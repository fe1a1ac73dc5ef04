package prehend.worlds.internal.blocks.program;

import java.util.List;
import java.util.function.Predicate;
import prehend.learning.logic.State;
import prehend.learning.planning.Goal;

/** What the blocks program works towards. */
public interface Aim {
  /** The goal as a sentence that is true once it is met. */
  String description();

  boolean isMetBy(Arrangement scene);

  /** What the planner is to reach among these blocks, of which only some may fit the hand. */
  Goal goal(State state, List<Block> blocks, Predicate<Block> takeable);
}
