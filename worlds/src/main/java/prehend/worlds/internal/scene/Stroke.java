package prehend.worlds.internal.scene;

import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;

/** The least that a teacher does. Each method's teacher does it in their own way. */
sealed interface Stroke {
  /** How much care a move takes. */
  enum Pace {
    /** Through free space, rounding the corner. */
    PASSING,
    /** Slowly, as with a load whose weight is not yet known, rounding the corner. */
    LIFTING,
    /** Through free space, to a stop. */
    FREE,
    /** Slowly, to an exact stop. */
    CAREFUL
  }

  /**
   * Moves the hand.
   *
   * @param worldFromGrasp between the pads; z points out of the hand, and they close along y
   * @param press what the hand exerts on arriving, in the world's axes [N]
   */
  record Move(Pose worldFromGrasp, Pace pace, Vec3 press) implements Stroke {
    Move(Pose worldFromGrasp, Pace pace) {
      this(worldFromGrasp, pace, Vec3.ZERO);
    }
  }

  /** Closes or opens the hand. */
  record Grip(boolean closed) implements Stroke {}
}
