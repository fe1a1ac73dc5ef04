package prehend.worlds.internal.bottle;

import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.worlds.internal.bottle.program.Bottle;

/** The places of the right hand that a person means, in the bottle's frame. */
final class HandPoses {
  /** One twist of the wrist [rad]. */
  static final double STROKE = 1.5;

  /** The height of the pinch over the mouth when it holds the cap on the thread [m]. */
  static final double ON_CAP = 0.014;

  /** The same for open fingers that wait above the cap, and for a cap that is yet to be placed. */
  static final double WAITING = 0.028;

  static final double CARRYING = 0.04;

  /** Open fingers, as a firmness of {@link Bottle#aroundCap}. */
  static final double OPEN = -2.5;

  private HandPoses() {}

  /** The hand at a height, and a share of the way through a job's twist. */
  static Pose at(Job job, double height, double share) {
    Rotation turn = Rotation.about(Vec3.UNIT_Z, job.sense * STROKE * (share - 0.5));
    return new Pose(new Vec3(0, 0, height), turn.times(Bottle.BOTTLE_FROM_HAND));
  }
}
