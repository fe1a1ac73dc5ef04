package prehend.control.grasp;

import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;

/**
 * An object or a fixture, as the program believes it to be. The parts of one fixture share a name.
 */
public record Item(String name, Shape shape, Pose worldFromItem) {
  Solid solid() {
    return new Solid(shape, worldFromItem);
  }
}
