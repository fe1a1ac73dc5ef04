package prehend.control.grasp;

import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;

/**
 * An object or a fixture, as the program believes it to be. The parts of one fixture share a name.
 */
public record Item(String name, Shape shape, Pose worldFromItem, double uncertainty) {
  /** An item whose place is well known. */
  public Item(String name, Shape shape, Pose worldFromItem) {
    this(name, shape, worldFromItem, 0);
  }

  /** The same item with a position that is typically this far off [m]: the hand opens wider. */
  public Item uncertainBy(double distance) {
    return new Item(name, shape, worldFromItem, distance);
  }

  Solid solid() {
    return new Solid(shape, worldFromItem);
  }
}
