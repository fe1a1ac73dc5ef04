package prehend.control.grasp;

import prehend.control.task.TaskVariable;
import prehend.control.task.TaskVariables;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.sensor.TactileArray;

/**
 * A finger's last link with its pad, and the task variables that describe it.
 *
 * @param parallelFacing where the pad faces, in the palm's frame, when it grips a flat face
 * @param centricFacing the same when it grips something round: towards the hand's axis
 */
record Fingertip(TactileArray pad, int link, int palm, Vec3 parallelFacing, Vec3 centricFacing) {
  /** Reads the geometry from a hand whose fingers stand straight. */
  static Fingertip of(TactileArray pad, int palm, Kinematics straight) {
    int link = straight.model().linkIndex(pad.link());
    Pose palmFromLink = straight.pose(palm).inverse().times(straight.pose(link));
    Vec3 normal = palmFromLink.times(pad.linkFromPad()).orientation().rotate(Vec3.UNIT_Z);
    Vec3 inward = palmFromLink.position().withZ(0).times(-1);
    return new Fingertip(pad, link, palm, normal.withZ(0).normalized(), inward.normalized());
  }

  Vec3 facing(Grip grip) {
    return grip.round() ? centricFacing : parallelFacing;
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

  /** 0 when the pad is parallel to the hand's axis. */
  TaskVariable tilt() {
    return TaskVariables.alignment(link, normal(), palm, Vec3.UNIT_Z);
  }

  /** 0 when the pad faces the way that it should close, and so is aligned with those opposite. */
  TaskVariable skew(Grip grip) {
    return TaskVariables.alignment(link, normal(), palm, facing(grip).cross(Vec3.UNIT_Z));
  }
}
