package prehend.core.geometry;

/** Where one frame lies in another. Name it after both: {@code worldFromTool}. */
public record Pose(Vec3 position, Rotation orientation) {
  public static final Pose IDENTITY = new Pose(Vec3.ZERO, Rotation.IDENTITY);

  /** A shift without a turn. */
  public static Pose at(double x, double y, double z) {
    return at(new Vec3(x, y, z));
  }

  /** A shift without a turn. */
  public static Pose at(Vec3 position) {
    return new Pose(position, Rotation.IDENTITY);
  }

  /** The pose whose x, y, z, qw, qx, qy and qz start at {@code offset}. */
  public static Pose of(double[] values, int offset) {
    return new Pose(Vec3.of(values, offset), Rotation.of(values, offset + 3));
  }

  /** Chains poses: {@code worldFromBase.times(baseFromTool)} is {@code worldFromTool}. */
  public Pose times(Pose other) {
    return new Pose(transform(other.position), orientation.times(other.orientation));
  }

  public Pose inverse() {
    Rotation back = orientation.inverse();
    return new Pose(back.rotate(position).times(-1), back);
  }

  /** A point of the inner frame, in the outer frame. */
  public Vec3 transform(Vec3 point) {
    return position.plus(orientation.rotate(point));
  }

  /** This pose moved by an offset in the outer frame. */
  public Pose shifted(Vec3 offset) {
    return new Pose(position.plus(offset), orientation);
  }

  /** The pose that lies {@code fraction} of the way to {@code other}. */
  public Pose interpolate(Pose other, double fraction) {
    return new Pose(
        position.interpolate(other.position, fraction),
        orientation.interpolate(other.orientation, fraction));
  }

  /** Overwrites seven values with x, y, z, qw, qx, qy and qz. */
  public void copyTo(double[] values, int offset) {
    position.copyTo(values, offset);
    orientation.copyTo(values, offset + 3);
  }
}
