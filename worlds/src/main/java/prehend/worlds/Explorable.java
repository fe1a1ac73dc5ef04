package prehend.worlds;

import java.util.List;
import prehend.core.Progress;
import prehend.learning.logic.Transition;

/** A world in which random actions can be tried, to learn rules from what they do. */
public interface Explorable {
  /**
   * Records this many simulated actions as symbolic transitions. The result depends on the seed
   * alone, not on the number of threads.
   */
  List<Transition> collect(int transitions, long seed, int threads, Progress progress);
}
