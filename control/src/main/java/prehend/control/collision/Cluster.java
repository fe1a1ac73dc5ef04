package prehend.control.collision;

import java.util.List;

/**
 * Solids that move as one and are tested against the same others.
 *
 * @param link the first link of their rigid body, in whose frame they lie; 0 if they never move
 * @param owners the name of each solid's link, obstacle or attached object
 */
record Cluster(int link, Bound root, List<String> owners) {
  /**
   * Two clusters to test, by index.
   *
   * @param firstPair the index in the scene of their first pair of solids
   */
  record Pair(int first, int second, int firstPair) {}
}
