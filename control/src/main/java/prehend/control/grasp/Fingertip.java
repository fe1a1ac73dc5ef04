package prehend.control.grasp;

import java.util.stream.Stream;
import prehend.control.task.TaskVariable;
import prehend.control.task.TaskVariables;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.sensor.TactileArray;

/**
 * A finger's last link with its pad, and the task variables that describe it.
 *
 * @param base where the finger stands on the palm, in the palm's frame and with z = 0
 * @param parallelFacing where its pad faces, in the palm's frame, while it stands straight
 */
record Fingertip(TactileArray pad, int link, int palm, Vec3 base, Vec3 parallelFacing) {
  /** A finger nearer than this [m] to the hand's middle plane has no twin across it. */
  private static final double IN_THE_MIDDLE = 0.005;

  /** Reads the geometry from a hand whose fingers stand straight. */
  static Fingertip of(TactileArray pad, int palm, Kinematics straight) {
    int link = straight.model().linkIndex(pad.link());
    Pose palmFromLink = straight.pose(palm).inverse().times(straight.pose(link));
    Vec3 normal = palmFromLink.times(pad.linkFromPad()).orientation().rotate(Vec3.UNIT_Z);
    return new Fingertip(
        pad, link, palm, palmFromLink.position().withZ(0), normal.withZ(0).normalized());
  }

  /** Where the pad faces in a grip, in the palm's frame. */
  Vec3 facing(Grip grip) {
    return switch (grip.style()) {
      case CENTRIC -> base.normalized().times(-1);
      case PARALLEL -> parallelFacing;
      case PINCH -> sideways().normalized().times(-1);
    };
  }

  boolean takesPartIn(Grip grip) {
    return grip.style() != Grip.Style.PINCH || sideways().norm() > IN_THE_MIDDLE;
  }

  /** The middle of the pad, in its link. */
  Vec3 point() {
    return pad.linkFromPad().position();
  }

  /** The pad's normal, in its link. */
  Vec3 normal() {
    return pad.linkFromPad().orientation().rotate(Vec3.UNIT_Z);
  }

  /** How far the pad is from the hand's axis [m]. */
  TaskVariable opening(Grip grip) {
    return TaskVariables.offset(link, point(), palm, facing(grip).times(-1));
  }

  /** The pad's normal in the palm's frame. At its {@link #facing}, opposite pads are aligned. */
  TaskVariable alignment() {
    return TaskVariables.stack(
        Stream.of(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z)
            .map(axis -> TaskVariables.alignment(link, normal(), palm, axis))
            .toList());
  }

  private Vec3 sideways() {
    return base.minus(parallelFacing.times(base.dot(parallelFacing)));
  }
}
