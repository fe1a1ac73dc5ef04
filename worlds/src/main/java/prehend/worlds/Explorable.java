package prehend.worlds;

import java.util.List;
import prehend.learning.logic.Transition;

/** A world in which random actions can be tried, to learn rules from what they do. */
public interface Explorable {
  /** Simulates one of a seed's independent episodes. Several threads may call this at once. */
  List<Transition> episode(long seed, int number);

  /** The most transitions that an episode has. */
  int longestEpisode();
}
