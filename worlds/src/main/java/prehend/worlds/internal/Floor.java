package prehend.worlds.internal;

import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.sim.SceneObject;

/** What catches an object that leaves the table. In free fall it would pass for a blow-up. */
public final class Floor {
  public static final String NAME = "floor";

  private static final Shape SLAB = new Shape.Box(6, 6, 0.2);

  /** From a table's top to the slab's middle [m]. */
  private static final double DEPTH = 0.75;

  private Floor() {}

  /** The floor of a table whose top is at a height [m]. */
  public static SceneObject beneath(double top) {
    return SceneObject.fixture(NAME, SLAB, Pose.at(0, 0, top - DEPTH));
  }
}
