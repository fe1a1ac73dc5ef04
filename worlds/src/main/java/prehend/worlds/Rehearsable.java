package prehend.worlds;

import prehend.learning.graph.Experimenter;

/** A world in which {@code learn graph} can replay skills to discover their contact modes. */
public interface Rehearsable extends World {
  /**
   * The object whose pose the demonstrations hold, which is how they are known for this world's.
   */
  String object();

  /** Sets up the simulated scene for each replay. */
  Experimenter experimenter();
}
