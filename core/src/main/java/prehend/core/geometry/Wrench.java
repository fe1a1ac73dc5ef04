package prehend.core.geometry;

/** A force [N] and a torque [N m] about the origin of the frame that they are given in. */
public record Wrench(Vec3 force, Vec3 torque) {
  public static final Wrench ZERO = new Wrench(Vec3.ZERO, Vec3.ZERO);

  /** The wrench whose fx, fy, fz, tx, ty and tz start at {@code offset}. */
  public static Wrench of(double[] values, int offset) {
    return new Wrench(Vec3.of(values, offset), Vec3.of(values, offset + 3));
  }

  public Wrench plus(Wrench other) {
    return new Wrench(force.plus(other.force), torque.plus(other.torque));
  }

  public Wrench times(double factor) {
    return new Wrench(force.times(factor), torque.times(factor));
  }

  /** The same load, in the axes and about the origin of another frame. */
  public Wrench in(Pose otherFromThis) {
    Vec3 turned = otherFromThis.orientation().rotate(force);
    Vec3 lever = otherFromThis.position().cross(turned);
    return new Wrench(turned, otherFromThis.orientation().rotate(torque).plus(lever));
  }

  /** Overwrites six values with the force, then the torque. */
  public void copyTo(double[] values, int offset) {
    force.copyTo(values, offset);
    torque.copyTo(values, offset + 3);
  }
}
