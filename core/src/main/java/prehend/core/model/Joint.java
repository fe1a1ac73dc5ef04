package prehend.core.model;

import org.jspecify.annotations.Nullable;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;

/**
 * What connects a link to its parent. Positions are in rad, or in m for a prismatic joint.
 *
 * @param parentFromChild the child link's frame at position 0
 * @param axis in the child link's frame; scaled to length 1
 * @param mimic set if this joint follows another
 */
public record Joint(
    String name,
    Type type,
    String parent,
    String child,
    Pose parentFromChild,
    Vec3 axis,
    Limits limits,
    @Nullable Mimic mimic) {
  public Joint {
    // A unit axis keeps its bits, so that a model reads back from a log as it was.
    axis = Math.abs(axis.norm() - 1) < 1e-14 ? axis : axis.normalized();
  }

  public static Joint fixed(String name, String parent, String child, Pose parentFromChild) {
    return new Joint(
        name, Type.FIXED, parent, child, parentFromChild, Vec3.UNIT_X, Limits.NONE, null);
  }

  /** Whether the joint has a position of its own: it moves, and follows no other. */
  public boolean isIndependent() {
    return type != Type.FIXED && mimic == null;
  }

  Joint prefixed(String prefix) {
    Mimic renamed =
        mimic == null ? null : new Mimic(prefix + mimic.joint, mimic.multiplier, mimic.offset);
    return new Joint(
        prefix + name,
        type,
        prefix + parent,
        prefix + child,
        parentFromChild,
        axis,
        limits,
        renamed);
  }

  /** How a joint moves. A continuous joint is a revolute one with infinite limits. */
  public enum Type {
    REVOLUTE,
    PRISMATIC,
    FIXED
  }

  /** Bounds on position, speed and torque or force; infinite where there is none. */
  public record Limits(double lower, double upper, double speed, double effort) {
    private static final double ANY = Double.POSITIVE_INFINITY;
    public static final Limits NONE = new Limits(-ANY, ANY, ANY, ANY);

    /** The nearest position within the limits. */
    public double clamp(double position) {
      return Math.max(lower, Math.min(upper, position));
    }
  }

  /** This joint's position is {@code multiplier} times that of {@code joint}, plus the offset. */
  public record Mimic(String joint, double multiplier, double offset) {}
}
